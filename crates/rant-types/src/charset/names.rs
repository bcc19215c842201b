//! Java's names for encodings.

use encoding_rs::Encoding;

use super::{CodePage, Form, Wide};

pub(super) fn find(name: &str) -> Option<Form> {
    let key = name.to_ascii_lowercase().replace(['-', '_'], "");
    if let Some(page) = CodePage::find(&key) {
        return Some(Form::CodePage(page));
    }
    let wide = |name, width, is_little_endian, reads_mark, writes_mark| {
        Some(Form::Wide(Wide { name, width, is_little_endian, reads_mark, writes_mark }))
    };
    let label = match key.strip_prefix('x').unwrap_or(&key) {
        "utf8" | "unicode11utf8" => return Some(Form::Utf8),
        "ascii" | "usascii" | "ascii7" | "us" | "646" | "iso646us" | "ansix3.41968" | "default" => {
            return Some(Form::Ascii);
        }
        "iso88591" | "88591" | "latin1" | "l1" | "cp819" | "ibm819" | "iso88591:1987" => {
            return Some(Form::Latin1);
        }
        "utf16" | "unicode" | "unicodebig" => return wide("UTF-16", 2, false, true, true),
        "utf16be" | "unicodebigunmarked" => return wide("UTF-16BE", 2, false, false, false),
        "utf16le" | "unicodelittleunmarked" => return wide("UTF-16LE", 2, true, false, false),
        "utf16lebom" | "unicodelittle" => return wide("x-UTF-16LE-BOM", 2, true, true, true),
        "utf32" => return wide("UTF-32", 4, false, true, false),
        "utf32be" => return wide("UTF-32BE", 4, false, true, false),
        "utf32le" => return wide("UTF-32LE", 4, true, true, false),
        "utf32bebom" => return wide("X-UTF-32BE-BOM", 4, false, true, true),
        "utf32lebom" => return wide("X-UTF-32LE-BOM", 4, true, true, true),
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
