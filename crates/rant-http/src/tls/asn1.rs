//! Walks through DER, the encoding of certificates and of PKCS #12.

use der::asn1::{AnyRef, ObjectIdentifier};
use der::{Decode, Reader, SliceReader};

/// The values that stand one after the other in `bytes`; `None` if they are malformed.
pub(super) fn values(bytes: &[u8]) -> Option<Vec<AnyRef<'_>>> {
    let (mut reader, mut values) = (SliceReader::new(bytes).ok()?, Vec::new());
    while !reader.is_finished() {
        values.push(AnyRef::decode(&mut reader).ok()?);
    }
    Some(values)
}

/// The value that `path` leads to. Each step counts among the values inside the one before.
pub(super) fn at<'a>(start: AnyRef<'a>, path: &[usize]) -> Option<AnyRef<'a>> {
    path.iter().try_fold(start, |outer, &index| values(outer.value())?.get(index).copied())
}

/// Whether the first value inside `sequence` is this identifier.
pub(super) fn has_type(sequence: AnyRef<'_>, id: ObjectIdentifier) -> bool {
    at(sequence, &[0]).is_some_and(|it| it.value() == id.as_bytes())
}
