//! From bytes to text.

use std::char::REPLACEMENT_CHARACTER;
use std::io::{self, Read};
use std::iter;
use std::ops::Range;

use super::{BYTE_ORDER_MARK, ByteOrder, CodePage, Form, Wide};

const PIECE_SIZE: usize = 32 << 10;

/// The UTF-16 units that are the first half of a character.
const HIGH_SURROGATES: Range<u32> = 0xD800..0xDC00;
const LOW_SURROGATES: Range<u32> = 0xDC00..0xE000;

pub(super) enum Decoder {
    Utf8 { pending: Vec<u8>, has_replaced: bool },
    Ascii,
    Latin1,
    CodePage(&'static CodePage),
    Wide { form: Wide, pending: Vec<u8> },
    Library(encoding_rs::Decoder),
}

impl Decoder {
    pub(super) fn new(form: Form) -> Self {
        match form {
            Form::Ascii => Self::Ascii,
            Form::Latin1 => Self::Latin1,
            Form::Wide(form) => Self::Wide { form, pending: Vec::new() },
            Form::CodePage(page) => Self::CodePage(page),
            Form::Utf8 => Self::Utf8 { pending: Vec::new(), has_replaced: false },
            Form::EastAsian(encoding) => Self::Library(encoding.new_decoder_without_bom_handling()),
        }
    }

    pub(super) fn decode(&mut self, bytes: &[u8], is_last: bool) -> String {
        match self {
            Self::Utf8 { pending, has_replaced } => {
                pending.extend(bytes);
                decode_utf8(pending, has_replaced, is_last)
            }
            Self::Ascii => bytes
                .iter()
                .map(|&byte| if byte.is_ascii() { byte.into() } else { REPLACEMENT_CHARACTER })
                .collect(),
            Self::Latin1 => encoding_rs::mem::decode_latin1(bytes).into_owned(),
            Self::CodePage(page) => page.decode(bytes),
            Self::Wide { form, pending } => {
                pending.extend(bytes);
                decode_wide(form, pending, is_last)
            }
            Self::Library(decoder) => {
                let room = decoder.max_utf8_buffer_length(bytes.len()).unwrap_or(bytes.len());
                let mut text = String::with_capacity(room);
                let _all_fits = decoder.decode_to_string(bytes, &mut text, is_last);
                text
            }
        }
    }

    /// Whether the `piece` that was decoded last stands for bad input.
    fn has_replaced(&self, piece: &str) -> bool {
        match self {
            Self::Utf8 { has_replaced, .. } => *has_replaced,
            _ => piece.contains(REPLACEMENT_CHARACTER),
        }
    }

    pub(super) fn stream(
        mut self,
        mut bytes: impl Read,
        mut on_bad_input: Option<Box<dyn FnOnce() + Send>>,
    ) -> impl Iterator<Item = io::Result<String>> {
        let (mut buffer, mut has_ended) = (vec![0; PIECE_SIZE], false);
        iter::from_fn(move || {
            if has_ended {
                return None;
            }
            let read = bytes.read(&mut buffer);
            if read.as_ref().is_err_and(|it| it.kind() == io::ErrorKind::Interrupted) {
                return Some(Ok(String::new()));
            }
            has_ended = !matches!(read, Ok(1..));
            let piece = read.map(|length| self.decode(&buffer[..length], has_ended));
            let is_bad = |_: &mut _| piece.as_ref().is_ok_and(|it| self.has_replaced(it));
            if let Some(report) = on_bad_input.take_if(is_bad) {
                report();
            }
            Some(piece)
        })
    }
}

/// Decodes the whole characters in `pending`, and leaves the rest there.
fn decode_utf8(pending: &mut Vec<u8>, has_replaced: &mut bool, is_last: bool) -> String {
    let bytes = match String::from_utf8(std::mem::take(pending)) {
        Ok(text) => return text,
        Err(error) => error.into_bytes(),
    };
    let (mut text, mut rest) = (String::with_capacity(bytes.len()), bytes.as_slice());
    while let Some(chunk) = rest.utf8_chunks().next() {
        text.push_str(chunk.valid());
        rest = &rest[chunk.valid().len()..];
        let bad = match rest {
            [] => break,
            // To Java, an encoded surrogate is one fault and not one for each byte.
            [0xED, 0xA0..=0xBF, 0x80..=0xBF, ..] => 3,
            [0xED, 0xA0..=0xBF, ..] => 2,
            _ => chunk.invalid().len(),
        };
        if bad == rest.len() && !is_last {
            pending.extend(rest);
            break;
        }
        text.push(REPLACEMENT_CHARACTER);
        *has_replaced = true;
        rest = &rest[bad..];
    }
    text
}

/// The same for UTF-16 and UTF-32.
fn decode_wide(form: &mut Wide, pending: &mut Vec<u8>, is_last: bool) -> String {
    let width = form.width;
    if form.reads_mark && pending.len() >= width {
        form.reads_mark = false;
        let is_mark =
            |order: &ByteOrder| order.unit(&pending[..width]) == u32::from(BYTE_ORDER_MARK);
        if let Some(order) = [ByteOrder::Big, ByteOrder::Little].into_iter().find(is_mark) {
            form.order = order;
            pending.drain(..width);
        }
    }
    let mut units = pending.chunks_exact(width).map(|bytes| form.order.unit(bytes));
    let (mut text, mut used) = (String::with_capacity(pending.len()), 0);
    while let Some(mut code) = units.next() {
        if width == 2 && HIGH_SURROGATES.contains(&code) {
            // To Java, the next unit belongs to this one even if it is no second half.
            let Some(second) = units.next() else { break };
            if LOW_SURROGATES.contains(&second) {
                let halves = (code - HIGH_SURROGATES.start) << 10 | (second - LOW_SURROGATES.start);
                code = 0x1_0000 + halves;
            }
            used += width;
        }
        text.push(char::from_u32(code).unwrap_or(REPLACEMENT_CHARACTER));
        used += width;
    }
    pending.drain(..used);
    if is_last && !pending.is_empty() {
        text.push(REPLACEMENT_CHARACTER);
    }
    text
}

impl ByteOrder {
    fn unit(self, bytes: &[u8]) -> u32 {
        let append = |unit: u32, &byte: &u8| unit << 8 | u32::from(byte);
        match self {
            Self::Big => bytes.iter().fold(0, append),
            Self::Little => bytes.iter().rfold(0, append),
        }
    }
}
