//! Java's names for encodings.

use encoding_rs::Encoding;

use super::{ByteOrder, CodePage, Form, Wide};

pub(super) fn find(name: &str) -> Option<Form> {
    let key = name.to_ascii_lowercase().replace(['-', '_'], "");
    if let Some(page) = CodePage::find(&key) {
        return Some(Form::CodePage(page));
    }
    let key_without_x = key.strip_prefix('x').unwrap_or(&key);
    if let Some(wide) = find_wide(key_without_x) {
        return Some(Form::Wide(wide));
    }
    let label = match key_without_x {
        "utf8" | "unicode11utf8" => return Some(Form::Utf8),
        "ascii" | "usascii" | "ascii7" | "us" | "646" | "iso646us" | "ansix3.41968" | "default" => {
            return Some(Form::Ascii);
        }
        "iso88591" | "88591" | "latin1" | "l1" | "cp819" | "ibm819" | "iso88591:1987"
        | "csisolatin1" | "isoir100" => {
            return Some(Form::Latin1);
        }
        "ms932" | "windows932" => "shift_jis",
        "ms936" | "cp936" | "windows936" | "euccn" => "gbk",
        "ms949" | "windows949" | "euckr" => "euc-kr",
        "ms950" | "windows950" => "big5",
        "ms874" | "tis620" => "windows-874",
        "eucjp" => "euc-jp",
        "iso2022jp" => "iso-2022-jp",
        "koi8r" => "koi8-r",
        "koi8u" => "koi8-u",
        "macroman" => "macintosh",
        "maccyrillic" => "x-mac-cyrillic",
        "latin9" | "latin0" => "iso-8859-15",
        _ => name,
    };
    let known = [label, &key, &format!("iso{key}")]
        .into_iter()
        .find_map(|label| Encoding::for_label_no_replacement(label.as_bytes()))?;
    (known.output_encoding() == known).then_some(Form::Legacy(known))
}

fn find_wide(key: &str) -> Option<Wide> {
    use ByteOrder::{Big, Little};
    let utf16 = |name, order| Wide { name, width: 2, order, reads_mark: false, writes_mark: false };
    let utf32 = |name, order| Wide { name, width: 4, order, reads_mark: true, writes_mark: false };
    let marked = |wide| Wide { reads_mark: true, writes_mark: true, ..wide };
    Some(match key {
        "utf16" | "unicode" | "unicodebig" => marked(utf16("UTF-16", Big)),
        "utf16be" | "unicodebigunmarked" => utf16("UTF-16BE", Big),
        "utf16le" | "unicodelittleunmarked" => utf16("UTF-16LE", Little),
        "utf16lebom" | "unicodelittle" => marked(utf16("x-UTF-16LE-BOM", Little)),
        "utf32" => utf32("UTF-32", Big),
        "utf32be" => utf32("UTF-32BE", Big),
        "utf32le" => utf32("UTF-32LE", Little),
        "utf32bebom" => marked(utf32("X-UTF-32BE-BOM", Big)),
        "utf32lebom" => marked(utf32("X-UTF-32LE-BOM", Little)),
        _ => return None,
    })
}
