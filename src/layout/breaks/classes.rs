//! The line breaking classes of UAX #14, merged where the rules treat them alike.
//!
//! They are derived from each character's category and script, which shaping links already, and from short lists of
//! exceptions. The table of the `unicode-linebreak` crate would add 5 KB to the first download.

use unicode_properties::{GeneralCategory, UnicodeGeneralCategory};
use unicode_script::{Script, UnicodeScript};

/// Each comment gives the names in UAX #14.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    /// AL, AI.
    Letter,
    /// HL.
    Hebrew,
    /// SA: a letter of a script whose words only a dictionary can tell apart.
    Unspaced,
    /// NU.
    Digit,
    /// ID, CJ, CB, AK, and those of Hangul and emoji.
    Ideograph,
    /// CM.
    Mark,
    /// OP.
    Open,
    /// CL, EX, NS, IN: no row starts with it.
    Close,
    /// CP, IS: as `Close`, and it holds on to a word after it too.
    Infix,
    /// QU.
    Quote,
    /// GL.
    Glue,
    /// WJ.
    Joiner,
    /// PR.
    Prefix,
    /// PO.
    Postfix,
    /// BA.
    BreakAfter,
    /// BB.
    BreakBefore,
    /// HY, HH.
    Hyphen,
    /// B2.
    Dash,
}

/// Characters whose category and script would suggest another class.
const EXCEPTIONS: [(Class, &str); 12] = [
    (Class::Infix, "),.:;]\u{37e}։،؍߸⁄"),
    (Class::Close, "!/?׆؛؞؟۔߹།༎༏༐༑༔᠂᠃᠈᠉․‥…‼‽⁇⁈⁉⋯❢❣〜゠゛゜"),
    (Class::Open, "¡¿"),
    (Class::Quote, "\"'❛❜❝❞"),
    (Class::Glue, "\u{a0}༈༌༒\u{180e}\u{2007}\u{2011}\u{202f}"),
    (Class::Joiner, "\u{2060}\u{feff}"),
    (Class::Prefix, "+\\±№−∓"),
    (Class::Postfix, "%¢°؉؊؋٪৲৳‰‱′″‴₧₶₻₾℃℉﷼％￠"),
    (Class::BreakAfter, "|\u{ad}।॥‧⸱\u{2028}\u{2029}"),
    (Class::BreakBefore, "´ˈˌ༁༂༃༄᠆"),
    (Class::Dash, "—⸺⸻"),
    (Class::Ideograph, "ーｰ〃〽＂＃＆＇＊－／＠＼☀☁☕☝☹☺♥✅✈✊✋✌❤\u{fffc}"),
];

pub fn class_of(character: char) -> Class {
    use GeneralCategory as Category;
    if let Some((class, _)) = EXCEPTIONS.iter().find(|(_, listed)| listed.chars().any(|each| each == character)) {
        return *class;
    }
    let (script, is_wide) = (character.script(), is_wide(character));
    match character.general_category() {
        Category::OpenPunctuation => Class::Open,
        Category::ClosePunctuation => Class::Close,
        Category::InitialPunctuation | Category::FinalPunctuation => Class::Quote,
        Category::CurrencySymbol => Class::Prefix,
        Category::SpaceSeparator => Class::BreakAfter,
        Category::Format | Category::Control if !is_space(character) => Class::Mark,
        Category::OtherPunctuation | Category::ModifierLetter if is_wide => Class::Close,
        _ if is_wide => Class::Ideograph,
        Category::DashPunctuation if character != '―' => Class::Hyphen,
        Category::DecimalNumber => Class::Digit,
        Category::OtherPunctuation if is_divider(character) => Class::BreakAfter,
        Category::OtherPunctuation => Class::Letter,
        _ if needs_dictionary(script) => Class::Unspaced,
        Category::NonspacingMark | Category::SpacingMark | Category::EnclosingMark => Class::Mark,
        _ if breaks_at_syllables(script) => Class::Ideograph,
        _ if script == Script::Hebrew => Class::Hebrew,
        _ => Class::Letter,
    }
}

pub fn is_space(character: char) -> bool {
    matches!(character, ' ' | '\t' | '\u{200b}' | '\u{3000}')
}

pub fn is_ideographic(character: char) -> bool {
    use Script::{Bopomofo, Han, Hangul, Hiragana, Katakana, Yi};
    match character {
        ..'\u{1100}' => false,
        '\u{3001}'..='\u{30ff}' | '\u{ff01}'..='\u{ff60}' | '\u{1f300}'..='\u{1faff}' => true,
        _ => matches!(character.script(), Han | Hiragana | Katakana | Hangul | Bopomofo | Yi),
    }
}

/// East Asian characters and emoji.
pub fn is_wide(character: char) -> bool {
    is_ideographic(character)
        || matches!(character, '\u{3100}'..='\u{33ff}' | '\u{fe10}'..='\u{fe6f}' | '\u{ff61}'..='\u{ffe6}')
        || matches!(character, '\u{1f1e6}'..='\u{1f2ff}')
}

/// Whether its script puts no spaces between words, and is not ideographic.
pub fn is_written_without_spaces(character: char) -> bool {
    let has_none = |script| {
        needs_dictionary(script) || breaks_at_syllables(script) || matches!(script, Script::Tibetan | Script::Ethiopic)
    };
    character >= '\u{e00}' && has_none(character.script())
}

fn needs_dictionary(script: Script) -> bool {
    use Script::{Khmer, Lao, Myanmar, New_Tai_Lue, Tai_Le, Tai_Tham, Tai_Viet, Thai};
    matches!(script, Thai | Lao | Khmer | Myanmar | Tai_Le | New_Tai_Lue | Tai_Tham | Tai_Viet)
}

fn breaks_at_syllables(script: Script) -> bool {
    matches!(script, Script::Balinese | Script::Javanese | Script::Batak | Script::Cham | Script::Grantha)
}

/// For punctuation: whether it ends a syllable, a word or a sentence. From Thai on, most of a script's own does.
fn is_divider(character: char) -> bool {
    let is_letter_like = matches!(character, '๏' | '၌'..='၏' | '჻' | '፠' | '።'..='፨' | '᙮' | '៙');
    character >= '\u{e00}' && character.script() != Script::Common && !is_letter_like
}
