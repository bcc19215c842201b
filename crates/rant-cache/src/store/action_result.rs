//! What stands under `/ac`: an `ActionResult` of the Remote Execution API, which names the blob of
//! an entry as its one output file. Only the fields in use are declared.

use prost::Message;
use rant_fs::Sha256;

use super::LARGEST_ENTRY;

const FILE_NAME: &str = "rant-entry";

#[derive(Message)]
struct ActionResult {
    #[prost(message, repeated, tag = "2")]
    output_files: Vec<OutputFile>,
}

#[derive(Message)]
struct OutputFile {
    #[prost(string, tag = "1")]
    path: String,
    #[prost(message, optional, tag = "2")]
    digest: Option<Digest>,
}

#[derive(Message)]
struct Digest {
    #[prost(string, tag = "1")]
    hash: String,
    #[prost(int64, tag = "2")]
    size_bytes: i64,
}

/// What names a blob under `/cas`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct BlobId {
    pub(super) digest: Sha256,
    pub(super) size: u64,
}

impl BlobId {
    pub(super) fn of(content: &[u8]) -> Self {
        Self { digest: Sha256::of(content), size: content.len() as u64 }
    }

    pub(super) fn to_action_result(self) -> Vec<u8> {
        let digest = Digest { hash: self.digest.to_string(), size_bytes: self.size as i64 };
        let file = OutputFile { path: FILE_NAME.to_owned(), digest: Some(digest) };
        ActionResult { output_files: vec![file] }.encode_to_vec()
    }

    /// `None` if the bytes are anything but what [`Self::to_action_result`] gives. A server may
    /// have added fields.
    pub(super) fn from_action_result(bytes: &[u8]) -> Option<Self> {
        let files = ActionResult::decode(bytes).ok()?.output_files;
        let digest = files.into_iter().find(|file| file.path == FILE_NAME)?.digest?;
        let size = u64::try_from(digest.size_bytes).ok().filter(|&it| it <= LARGEST_ENTRY)?;
        Some(Self { digest: Sha256::from_hex(&digest.hash)?, size })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_bytes_are_those_of_the_remote_execution_api() {
        let blob = BlobId::of(b"abc");
        let hash = blob.digest.to_string();
        let bytes = [b"\x12\x52\x0a\x0arant-entry\x12\x44\x0a\x40", hash.as_bytes(), b"\x10\x03"];
        assert_eq!(blob.to_action_result(), bytes.concat());
        let execution_metadata = b"\x4a\x03\x0a\x01w";
        let extended = [&bytes.concat()[..], execution_metadata].concat();
        assert_eq!(BlobId::from_action_result(&extended), Some(blob));
    }

    #[test]
    fn a_blob_too_large_to_read_is_refused() {
        let blob = BlobId { size: LARGEST_ENTRY + 1, ..BlobId::of(b"") };
        assert_eq!(BlobId::from_action_result(&blob.to_action_result()), None);
    }
}
