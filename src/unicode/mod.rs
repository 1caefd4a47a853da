//! Cases, decompositions and properties of characters. The browser has Unicode's tables, so they cost no download.
//! Its answers are the same for every editor, and are kept.

#[cfg_attr(target_arch = "wasm32", path = "browser.rs")]
#[cfg_attr(not(target_arch = "wasm32"), path = "native.rs")]
mod tables;

use std::cell::{Cell, RefCell};

use tables::{Test, decomposed, lower, upper};
use unicode_ccc::get_canonical_combining_class;

/// So many characters are asked about at once.
const BLOCK: usize = 128;
/// Marks are sorted in runs of at most so many, as in Unicode's stream-safe format (UAX #15).
const MAX_MARKS: usize = 30;

struct Forms {
    /// By simple case folding, which gives one character.
    folded: char,
    /// Its canonical decomposition, and the same after full case folding.
    spellings: [String; 2],
}

thread_local! {
    /// A block is empty if each of its characters is its own form.
    static BLOCKS: RefCell<Vec<Option<Vec<Forms>>>> = const { RefCell::new(Vec::new()) };
}

fn with_forms(each: char, visit: &mut dyn FnMut(&Forms)) {
    BLOCKS.with_borrow_mut(|blocks| {
        let index = each as usize / BLOCK;
        if index >= blocks.len() {
            blocks.resize_with(index + 1, || None);
        }
        blocks[index].get_or_insert_with(|| read_block(index)).get(each as usize % BLOCK).map(visit);
    });
}

/// Not for ASCII: line breaks keep the characters from acting on each other.
fn read_block(index: usize) -> Vec<Forms> {
    let mut lines = String::new();
    for each in (index * BLOCK..(index + 1) * BLOCK).filter_map(|code| char::from_u32(code as u32)) {
        lines.push(each);
        lines.push('\n');
    }
    let fold = |text: &str| lower(&upper(&lower(text)));
    let spelled = decomposed(&lines);
    let caseless = decomposed(&fold(&spelled));
    if caseless == lines {
        return Vec::new();
    }
    let all = [fold(&lines), lower(&lines), spelled, caseless];
    let (mut columns, mut block) = (all.each_ref().map(|text| text.split('\n')), Vec::new());
    for each in lines.chars().filter(|&each| each != '\n') {
        let [full, small, spelled, caseless] = columns.each_mut().map(|column| column.next().unwrap_or_default());
        // The Turkish dotless i shares its capital with i, but is another letter.
        let [full, caseless] = if each == 'ı' { [spelled; 2] } else { [full, caseless] };
        let folded = match each {
            // These pairs have no capital of one character to join them.
            '\u{1fd3}' => '\u{390}',
            '\u{1fe3}' => '\u{3b0}',
            'ﬅ' => 'ﬆ',
            _ => full.parse().or(small.parse()).unwrap_or(each),
        };
        block.push(Forms { folded, spellings: [spelled.to_owned(), caseless.to_owned()] });
    }
    block
}

/// The same for all cases of a letter, as in a regular expression with the flags `iu`.
pub fn folded(each: char) -> char {
    let mut folded = each.to_ascii_lowercase();
    if !each.is_ascii() {
        with_forms(each, &mut |forms| folded = forms.folded);
    }
    folded
}

/// Adds the one spelling of `each` that all equivalent ones share (NFD), and keeps the marks at the end in order.
pub fn spell(each: char, ignores_case: bool, text: &mut String) {
    if each.is_ascii() {
        return text.push(if ignores_case { each.to_ascii_lowercase() } else { each });
    }
    let length = text.len();
    with_forms(each, &mut |forms| {
        forms.spellings[usize::from(ignores_case)].chars().for_each(|part| push_in_order(part, text));
    });
    if text.len() == length {
        push_in_order(each, text);
    }
}

/// 0 for all but the marks whose order may not matter.
pub fn combining_class(each: char) -> u8 {
    get_canonical_combining_class(each) as u8
}

fn push_in_order(each: char, text: &mut String) {
    match combining_class(each) {
        0 => text.push(each),
        class => {
            let later = text.chars().rev().take(MAX_MARKS).take_while(|&other| combining_class(other) > class);
            text.insert(text.len() - later.map(char::len_utf8).sum::<usize>(), each);
        }
    }
}

/// Some characters that only Unicode's tables can list, such as `\p{L}`.
pub struct Property {
    test: Test,
    /// Recent answers, by the low bits of the code: twice the code, plus 1 for yes.
    answers: Vec<Cell<u32>>,
}

impl Property {
    /// `source` is a class of a regular expression with the flag `u`, or with `has_set_notation`, `v`.
    /// None if it is bad, or can match more than one character.
    pub fn new(source: &str, ignores_case: bool, has_set_notation: bool) -> Option<Property> {
        // Only a class of single characters can be negated.
        let flags = [["u", "iu"], ["v", "iv"]][usize::from(has_set_notation)][usize::from(ignores_case)];
        Some(Property { test: Test::for_all_but(source, flags)?, answers: vec![Cell::new(u32::MAX); 4096] })
    }

    pub fn has(&self, each: char) -> bool {
        let answer = &self.answers[each as usize % self.answers.len()];
        if answer.get() / 2 != u32::from(each) {
            answer.set(2 * u32::from(each) + u32::from(!self.test.passes(each)));
        }
        answer.get() % 2 == 1
    }
}
