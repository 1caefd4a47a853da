//! Lists the hooks that edits call. Only the shim can call them, so an edit may have to be held back until it has.

use super::{Document, Hook};
use crate::text::{Span, Splice};

#[derive(Debug)]
pub struct HookCall {
    pub hook: Hook,
    /// What is about to be replaced, or what has replaced it.
    pub span: Span,
    pub old_len: u32,
}

#[derive(Debug, Default)]
pub struct HookWatch {
    may_hold_back: bool,
    /// The edit has not been made, and `calls` are those to make before it.
    pub has_held_back: bool,
    pub calls: Vec<HookCall>,
}

impl Document {
    /// Lasts until `take_hook_calls`.
    pub fn watch_hooks(&mut self, may_hold_back: bool) {
        self.hook_watch = Some(HookWatch { may_hold_back, ..HookWatch::default() });
    }

    pub fn take_hook_calls(&mut self) -> HookWatch {
        self.hook_watch.take().unwrap_or_default()
    }

    /// Whether replacing `spans` has to wait for hooks.
    pub fn holds_back(&mut self, spans: &[Span]) -> bool {
        if !self.hook_watch.as_ref().is_some_and(|watch| watch.may_hold_back) {
            return false;
        }
        let mut calls = Vec::new();
        for &span in spans {
            calls.extend(self.hooks_for(span).into_iter().map(|hook| HookCall { hook, span, old_len: span.len() }));
        }
        let has_held_back = !calls.is_empty();
        self.hook_watch = Some(HookWatch { may_hold_back: false, has_held_back, calls });
        has_held_back
    }

    /// Called before `splice` is made.
    pub(super) fn note_hooks(&mut self, splice: Splice) {
        let Some(mut watch) = self.hook_watch.take() else { return };
        for HookCall { span, .. } in &mut watch.calls {
            *span = Span::new(splice.map(span.start, false), splice.map(span.end, false));
        }
        let (old, span) = (Span::new(splice.start, splice.old_end), Span::new(splice.start, splice.new_end));
        watch.calls.extend(self.hooks_for(old).into_iter().map(|hook| HookCall { hook, span, old_len: old.len() }));
        self.hook_watch = Some(watch);
    }
}
