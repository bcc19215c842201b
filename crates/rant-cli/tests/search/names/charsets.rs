//! Reads all 256 bytes, and writes many characters, in each character set of the JDK.

use rant_types::charset::Charset;

use super::trying_each;
use crate::Extent;
use crate::beside_ant::Build;

/// The name and the aliases of each set stand before the first `|` of its line.
const CHARSETS: &str = include_str!("../../../../rant-text/src/charset/charsets.txt");

/// The sets whose tables are the web's, as `docs/compatibility.md` says, with text that all share.
const EAST_ASIAN: [(&str, &[&str]); 4] = [
    ("日本語のテキスト。", &["EUC-JP", "ISO-2022-JP", "Shift_JIS", "windows-31j"]),
    ("简体中文。", &["GB18030", "GB2312", "GBK", "x-mswin-936"]),
    ("繁體中文。", &["Big5", "Big5-HKSCS", "x-windows-950"]),
    ("한국어 글.", &["EUC-KR", "x-windows-949"]),
];

pub(super) fn builds(extent: Extent) -> Vec<Build> {
    let mut tries = Vec::new();
    for line in CHARSETS.lines().filter(|line| !line.starts_with('#')) {
        let names: Vec<_> = line.split(' ').take_while(|&word| word != "|").collect();
        let name = names[0];
        if !line.contains('|') && Charset::named(name).is_err() {
            // One of the rare sets of several bytes that `docs/compatibility.md` names.
            continue;
        }
        let spellings = if extent == Extent::Long { &names[..] } else { &names[names.len() - 1..] };
        let sample = EAST_ASIAN.iter().position(|(_, sets)| sets.contains(&name));
        let text = sample.map_or("characters".to_owned(), |number| format!("sample{number}"));
        let mut tasks = convert(&text, "UTF-8", name, &format!("{name}/written"));
        let bytes = if sample.is_some() { format!("{name}/written") } else { "bytes".to_owned() };
        // Between two names of one set, rant converts nothing.
        let other = if name == "UTF-8" { "UTF-16" } else { "UTF-8" };
        for (number, spelling) in spellings.iter().enumerate() {
            tasks += &convert(&bytes, spelling, other, &format!("{name}/read{number}"));
        }
        tries.push(tasks);
    }
    let mut build = trying_each("charsets", tries);
    build.add_file("bytes", Vec::from_iter(0..=u8::MAX));
    let last = if extent == Extent::Long { '\u{10010}' } else { '\u{17f}' };
    build
        .add_file("characters", ('\0'..=last).chain("Жא€Ａ\u{fffd}😀".chars()).collect::<String>());
    for (number, (text, _)) in EAST_ASIAN.iter().enumerate() {
        build.add_file(&format!("sample{number}"), format!("ASCII, {text}\n"));
    }
    vec![build]
}

fn convert(file: &str, from: &str, to: &str, result: &str) -> String {
    format!(r#"<copy file="{file}" tofile="{result}" encoding="{from}" outputencoding="{to}"/>"#)
}
