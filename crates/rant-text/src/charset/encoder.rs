//! From text to bytes.

use std::io::{self, Cursor, Read};

use encoding_rs::EncoderResult;

use super::{BYTE_ORDER_MARK, ByteOrder, CodePage, Form, Wide};

pub(super) enum Encoder {
    Utf8,
    /// One byte for each character up to this one.
    UpTo(u8),
    CodePage(&'static CodePage),
    Wide(Wide),
    Library(encoding_rs::Encoder),
}

impl Encoder {
    pub(super) fn new(form: Form) -> Self {
        match form {
            Form::Utf8 => Self::Utf8,
            Form::Ascii => Self::UpTo(0x7F),
            Form::Latin1 => Self::UpTo(0xFF),
            Form::Wide(form) => Self::Wide(form),
            Form::CodePage(page) => Self::CodePage(page),
            Form::EastAsian(encoding) => Self::Library(encoding.new_encoder()),
        }
    }

    pub(super) fn encode(&mut self, text: String, is_last: bool) -> Vec<u8> {
        match self {
            Self::Utf8 => text.into_bytes(),
            Self::UpTo(last) => text
                .chars()
                .map(|it| u8::try_from(it).ok().filter(|byte| byte <= last).unwrap_or(b'?'))
                .collect(),
            Self::CodePage(page) => page.encode(&text),
            Self::Wide(form) => encode_wide(form, text),
            Self::Library(encoder) => {
                let (mut bytes, mut rest) = (Vec::new(), &*text);
                loop {
                    bytes.reserve(rest.len() + 16);
                    let (outcome, read) = encoder
                        .encode_from_utf8_to_vec_without_replacement(rest, &mut bytes, is_last);
                    rest = &rest[read..];
                    match outcome {
                        EncoderResult::InputEmpty => return bytes,
                        EncoderResult::OutputFull => {}
                        EncoderResult::Unmappable(_) => bytes.push(b'?'),
                    }
                }
            }
        }
    }

    pub(super) fn stream(self, text: impl Iterator<Item = io::Result<String>>) -> impl Read {
        Encoded { text: Some(text), encoder: self, ready: Cursor::default() }
    }
}

fn encode_wide(form: &mut Wide, mut text: String) -> Vec<u8> {
    if !text.is_empty() && std::mem::take(&mut form.writes_mark) {
        text.insert(0, BYTE_ORDER_MARK);
    }
    match (form.width, form.order) {
        (2, ByteOrder::Little) => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        (2, ByteOrder::Big) => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        (_, ByteOrder::Little) => text.chars().map(u32::from).flat_map(u32::to_le_bytes).collect(),
        (_, ByteOrder::Big) => text.chars().map(u32::from).flat_map(u32::to_be_bytes).collect(),
    }
}

struct Encoded<T> {
    text: Option<T>,
    encoder: Encoder,
    ready: Cursor<Vec<u8>>,
}

/// Each read gives one piece at most, so that a process's output is passed on as it comes.
impl<T: Iterator<Item = io::Result<String>>> Read for Encoded<T> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.ready.position() == self.ready.get_ref().len() as u64
            && let Some(text) = &mut self.text
        {
            let piece = text.next().transpose()?;
            self.text.take_if(|_| piece.is_none());
            let bytes = self.encoder.encode(piece.unwrap_or_default(), self.text.is_none());
            self.ready = Cursor::new(bytes);
        }
        self.ready.read(buffer)
    }
}
