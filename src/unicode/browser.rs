//! Unicode's tables, through JavaScript's strings and regular expressions.

use js_sys::JsString;
use wasm_bindgen::prelude::wasm_bindgen;

#[wasm_bindgen]
extern "C" {
    /// The one in `js_sys` cannot catch a bad source.
    #[wasm_bindgen(js_name = RegExp)]
    pub type Test;
    #[wasm_bindgen(constructor, catch, js_class = "RegExp")]
    fn new(source: &str, flags: &str) -> Result<Test, wasm_bindgen::JsValue>;
    #[wasm_bindgen(method)]
    fn test(this: &Test, text: &str) -> bool;
}

impl Test {
    pub fn for_all_but(class: &str, flags: &str) -> Option<Test> {
        Test::new(&["[^", class, "]"].concat(), flags).ok()
    }

    pub fn passes(&self, each: char) -> bool {
        self.test(each.encode_utf8(&mut [0; 4]))
    }
}

pub fn lower(text: &str) -> String {
    JsString::from(text).to_lower_case().into()
}

pub fn upper(text: &str) -> String {
    JsString::from(text).to_upper_case().into()
}

pub fn decomposed(text: &str) -> String {
    JsString::from(text).normalize("NFD").into()
}
