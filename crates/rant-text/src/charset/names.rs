//! Java's names for encodings.

use std::sync::LazyLock;

use encoding_rs::{BIG5, EUC_JP, EUC_KR, GB18030, GBK, ISO_2022_JP, SHIFT_JIS};

use super::{ByteOrder, Charset, CodePage, Form, Wide};

static ALL: LazyLock<Vec<Known>> = LazyLock::new(|| {
    let lines = include_str!("charsets.txt").lines();
    lines.filter(|line| !line.starts_with('#')).map(Known::from_line).collect()
});

/// A character set of the JDK.
pub(super) struct Known {
    pub(super) name: &'static str,
    /// The name and the aliases, with spaces between them.
    names: &'static str,
    page: Option<Box<CodePage>>,
}

impl Known {
    /// Finds a set by any of its names, in any case. Failing that, `-` and `_` do not count.
    pub(super) fn find(name: &str) -> Option<&'static Self> {
        let letters = |name: &str| name.to_ascii_lowercase().replace(['-', '_'], "");
        let exact = ALL.iter().find(|set| set.names().any(|it| it.eq_ignore_ascii_case(name)));
        exact.or_else(|| {
            let wanted = letters(name);
            ALL.iter().find(|set| set.names().any(|it| letters(it) == wanted))
        })
    }

    /// `None` if there is no table for it here.
    pub(super) fn charset(&'static self) -> Option<Charset> {
        let form = match (self.name, &self.page) {
            ("UTF-8", _) => Form::Utf8,
            ("US-ASCII", _) => Form::Ascii,
            ("ISO-8859-1", _) => Form::Latin1,
            (_, Some(page)) => Form::CodePage(page),
            ("Big5" | "Big5-HKSCS" | "x-windows-950", _) => Form::EastAsian(BIG5),
            ("EUC-JP", _) => Form::EastAsian(EUC_JP),
            ("EUC-KR" | "x-windows-949", _) => Form::EastAsian(EUC_KR),
            ("GB18030", _) => Form::EastAsian(GB18030),
            ("GB2312" | "GBK" | "x-mswin-936", _) => Form::EastAsian(GBK),
            ("ISO-2022-JP", _) => Form::EastAsian(ISO_2022_JP),
            ("Shift_JIS" | "windows-31j", _) => Form::EastAsian(SHIFT_JIS),
            (name, None) => Form::Wide(wide(name)?),
        };
        Some(Charset { name: self.name, form })
    }

    fn from_line(line: &'static str) -> Self {
        let (names, tables) = line.split_once(" |").unwrap_or((line, ""));
        let name = names.split(' ').next().unwrap_or(names);
        let page = (!tables.is_empty()).then(|| Box::new(CodePage::new(name, tables)));
        Self { name, names, page }
    }

    fn names(&self) -> impl Iterator<Item = &'static str> {
        self.names.split(' ')
    }
}

fn wide(name: &str) -> Option<Wide> {
    use ByteOrder::{Big, Little};
    let utf16 = |order| Wide { width: 2, order, reads_mark: false, writes_mark: false };
    let utf32 = |order| Wide { width: 4, order, reads_mark: true, writes_mark: false };
    let marked = |wide| Wide { reads_mark: true, writes_mark: true, ..wide };
    Some(match name {
        "UTF-16" => marked(utf16(Big)),
        "UTF-16BE" => utf16(Big),
        "UTF-16LE" => utf16(Little),
        "x-UTF-16LE-BOM" => marked(utf16(Little)),
        "UTF-32" | "UTF-32BE" => utf32(Big),
        "UTF-32LE" => utf32(Little),
        "X-UTF-32BE-BOM" => marked(utf32(Big)),
        "X-UTF-32LE-BOM" => marked(utf32(Little)),
        _ => return None,
    })
}
