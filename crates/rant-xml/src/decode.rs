//! Bytes to text, by byte-order mark or declared encoding.

use std::sync::Arc;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::{Error, Fault, Location, Source};

/// The text of a document, in the encoding that it declares. `name` stands for it in locations.
pub fn decode(bytes: &[u8], name: &str) -> Result<Arc<Source>, Error> {
    let (encoding, body) = match (Encoding::for_bom(bytes), bytes) {
        (Some((encoding, mark)), _) => (encoding, &bytes[mark..]),
        (None, [b'<', 0, ..]) => (UTF_16LE, bytes),
        (None, [0, b'<', ..]) => (UTF_16BE, bytes),
        (None, _) => match declared_label(bytes) {
            None => (UTF_8, bytes),
            Some(label) => match encoding_named(label) {
                // The web reads Latin-1 as windows-1252; Java does not.
                Some(it) if it == WINDOWS_1252 && !label.ends_with("1252") => {
                    return Ok(Source::new(name, encoding_rs::mem::decode_latin1(bytes).into()));
                }
                // A declaration that could be read as ASCII is not in UTF-16.
                Some(it) => (it.output_encoding(), bytes),
                None => {
                    let source = Source::new(name, String::from_utf8_lossy(bytes).into_owned());
                    // A label with a carriage return in it is not in the text.
                    let span = source.text().find(label).map_or(0..0, |at| at..at + label.len());
                    let location = Location::new(&source, span);
                    return Err(Fault::UnknownEncoding(label.to_owned()).at(location));
                }
            },
        },
    };
    let (text, malformed) = encoding.decode_without_bom_handling(body);
    let source = Source::new(name, text.into_owned());
    if malformed {
        let at = source.text().find(char::REPLACEMENT_CHARACTER).unwrap_or_default();
        let span = at..at + char::REPLACEMENT_CHARACTER.len_utf8();
        return Err(Fault::Undecodable(encoding.name()).at(Location::new(&source, span)));
    }
    Ok(source)
}

fn declared_label(bytes: &[u8]) -> Option<&str> {
    let declaration = bytes.strip_prefix(b"<?xml")?.split(|&byte| byte == b'>').next()?;
    let (_, rest) = str::from_utf8(declaration).ok()?.split_once("encoding")?;
    rest.split(['"', '\'']).nth(1)
}

fn encoding_named(label: &str) -> Option<&'static Encoding> {
    let label = label.to_ascii_lowercase();
    let web_name = match label.as_str() {
        "ms932" | "cp932" => "shift_jis".to_owned(),
        "ms936" | "cp936" => "gbk".to_owned(),
        "ms949" | "cp949" => "euc-kr".to_owned(),
        "ms950" | "cp950" => "big5".to_owned(),
        "macroman" => "macintosh".to_owned(),
        java_name => java_name.replace('_', "-"),
    };
    Encoding::for_label_no_replacement(label.as_bytes())
        .or_else(|| Encoding::for_label_no_replacement(web_name.as_bytes()))
}
