//! Settings as the page gave them.

use std::cell::RefCell;
use std::rc::Rc;

use super::Settings;
use crate::browser::Browser;
use crate::error::Result;
use crate::value::{Arg, Value};

/// Each value has been read once without error.
#[derive(Clone, Debug, Default)]
pub struct SettingsLayer(Vec<(String, Value)>);

/// The lowest layer, as given and as read. All editors share it, since reading its alignment rules is slow.
pub struct BuiltIn {
    pub layer: SettingsLayer,
    pub settings: Settings,
}

impl BuiltIn {
    pub fn shared(browser: &dyn Browser) -> Result<Rc<BuiltIn>> {
        thread_local! {
            static SHARED: RefCell<Option<Rc<BuiltIn>>> = const { RefCell::new(None) };
        }
        SHARED.with_borrow_mut(|shared| {
            if let Some(known) = shared {
                return Ok(known.clone());
            }
            let layer = SettingsLayer::built_in();
            let settings = layer.over(Settings::default(), browser)?;
            Ok(shared.insert(Rc::new(BuiltIn { layer, settings })).clone())
        })
    }
}

impl SettingsLayer {
    fn built_in() -> SettingsLayer {
        let groups = [
            ("wordWrap ctlArrow selectiveDisplayEllipses overflowNewlineIntoFringe", true.into()),
            ("horizontalScrollBar bidiDisplayReordering invisibilitySpec", true.into()),
            (
                "readOnly truncateLines indentTabsMode displayLineNumbers selectiveDisplay headerLineScrolls",
                false.into(),
            ),
            ("fringesOutsideMargins indicateEmptyLines nobreakCharDisplay showTrailingWhitespace", false.into()),
            (
                "linePrefix wrapPrefix displayTable indicateBufferBoundaries headerLineFormat modeLineFormat",
                Value::Null,
            ),
            ("bidiParagraphDirection bidiParagraphStartRe bidiParagraphSeparateRe", Value::Null),
            ("faceRemapping glyphlessCharDisplay fringeIndicators fringeCursors", Value::object([])),
            ("lineSpacing leftMarginWidth rightMarginWidth underlineMinimumOffset padding", 0.0.into()),
            ("leftFringeWidth rightFringeWidth", 8.0.into()),
            ("autoIndent indentFunction commentDelimiters placeholder lineNumberFunction", Value::Null),
            ("singleLine inheritFont", false.into()),
            ("lineBreaking", "emacs".into()),
            ("closeBrackets indentGuides", false.into()),
            ("closingQuotes", Value::Null),
            ("editingStyle", "editor".into()),
            ("mode", "text".into()),
            ("tabWidth windowMinHeight", 4.0.into()),
            ("displayLineNumbersWidth", 2.0.into()),
            ("firstLineNumber", 1.0.into()),
            ("verticalScrollBar", "right".into()),
            ("cursorType", "bar".into()),
            ("splitHeightThreshold", 80.0.into()),
            ("splitWidthThreshold", 160.0.into()),
            ("windowMinWidth", 10.0.into()),
            ("truncatePartialWidthWindows", false.into()),
            ("scrollBarWidth scrollBarHeight", 12.0.into()),
        ];
        let entries =
            groups.iter().flat_map(|(names, value)| names.split(' ').map(|name| (name.to_owned(), value.clone())));
        SettingsLayer(entries.chain(super::align::built_in_settings()).collect())
    }

    /// Takes all of `settings`, or none if one is bad.
    pub fn update(&mut self, settings: &Arg, browser: &dyn Browser) -> Result<()> {
        let mut trial = Settings::default();
        settings.fields()?.try_for_each(|(name, arg)| trial.set(name, &arg.value.named(name), browser))?;
        for (name, arg) in settings.fields()? {
            self.remove(name);
            self.0.push((name.to_owned(), arg.value.clone()));
        }
        Ok(())
    }

    pub fn remove(&mut self, name: &str) {
        self.0.retain(|entry| entry.0 != name);
    }

    pub fn get(&self, name: &str) -> Option<&Value> {
        self.0.iter().find(|entry| entry.0 == name).map(|entry| &entry.1)
    }

    /// `below` with these settings in place of its own.
    pub fn over(&self, mut below: Settings, browser: &dyn Browser) -> Result<Settings> {
        self.0.iter().try_for_each(|(name, value)| below.set(name, &value.named(name), browser))?;
        Ok(below)
    }
}
