//! Lists the hooks that edits call. Only the shim can call them.

use super::{Document, Hook};
use crate::text::intervals::{Advance, IntervalId, IntervalTree, Kinds};
use crate::text::{Span, Splice};

#[derive(Debug)]
pub struct HookCall {
    pub hook: Hook,
    /// What is about to be replaced, or what has replaced it.
    pub span: Span,
    pub old_len: u32,
}

/// The calls to make for the edits so far.
#[derive(Default)]
pub struct HookWatch {
    calls: Vec<(Hook, IntervalId, u32)>,
    /// Where each edit's text is now.
    spans: IntervalTree,
}

impl Document {
    /// The calls to make before `span` is replaced.
    pub fn hook_calls_before(&self, span: Span) -> impl Iterator<Item = HookCall> {
        self.hooks_for(span).into_iter().map(move |hook| HookCall { hook, span, old_len: span.len() })
    }

    /// Notes the calls to make after each edit, until `take_hook_calls`.
    pub fn watch_hooks(&mut self) {
        self.hook_watch = Some(HookWatch::default());
    }

    pub fn take_hook_calls(&mut self) -> impl Iterator<Item = HookCall> + use<> {
        let HookWatch { calls, spans } = self.hook_watch.take().unwrap_or_default();
        let call = move |(hook, id, old_len)| HookCall { hook, span: spans.span(id).unwrap_or_default(), old_len };
        calls.into_iter().map(call)
    }

    /// Called before `splice` is made.
    pub(super) fn note_hooks(&mut self, splice: Splice) {
        let Some(mut watch) = self.hook_watch.take() else { return };
        watch.spans.splice(splice);
        let old = Span::new(splice.start, splice.old_end);
        for hook in self.hooks_for(old) {
            let id = watch.spans.create(Advance::default(), Kinds::ANY);
            watch.spans.place(id, Span::new(splice.start, splice.new_end));
            watch.calls.push((hook, id, old.len()));
        }
        self.hook_watch = Some(watch);
    }
}
