//! One file that is made from many sources.

use std::path::{Path, PathBuf};

use rant_engine::{Context, Node, Result, with_stack};
use rant_fs::Stamp;
use rant_types::resource::Resource;
use serde::{Deserialize, Serialize};

use crate::sources::Sources;
use crate::{Digest, Record, Verdict};

/// One run of a task that packs. Keep it until the task has written its file.
pub struct Archive {
    record: Record<Notes>,
    file: PathBuf,
    origin: Option<Digest>,
    verdict: Verdict,
    /// The stamp before the task, which shows afterwards whether the task wrote the file.
    stamp: Option<Stamp>,
    /// Whether the file would then hold nothing but what the task has put there.
    is_all_own: bool,
}

#[derive(Default, Serialize, Deserialize)]
struct Notes {
    sources: Sources,
    /// The digest of the entries and of the element that the file was made from.
    origin: Option<Digest>,
}

impl Archive {
    /// Starts a run, if the build is incremental. `entries` gives every source with its name in the
    /// archive. A task that `adds` to an old archive finds none if that is its own and out of date.
    pub fn begin<'a>(
        file: &Path,
        entries: impl FnOnce() -> Vec<(String, &'a Resource)>,
        adds: bool,
        build: &Context,
    ) -> Result<Option<Self>> {
        let Some(mut record) = Record::<Notes>::open(file, &[], build) else { return Ok(None) };
        let entries = entries();
        let content = record.notes.sources.read_named(&entries, record.history.started);
        let element = build.task().map(|task| digest_of(task, build)).unwrap_or_default();
        let origin = content.map(|content| Digest::of_parts([content, element]));

        let is_shared = record.is_made_earlier(file);
        let is_current =
            origin.is_some() && record.notes.origin == origin && record.is_intact(file);
        let verdict = match (is_shared, is_current) {
            (true, _) => Verdict::Unknown,
            (false, true) => Verdict::Current,
            (false, false) if adds => Verdict::Unknown,
            (false, false) => Verdict::Due,
        };
        if is_shared || !is_current && (adds || entries.is_empty()) {
            record.remove(file)?;
        }
        let stamp = Stamp::of(file);
        let is_all_own = !is_shared && (!adds || is_current || stamp.is_none());
        Ok(Some(Self { record, file: file.to_owned(), origin, verdict, stamp, is_all_own }))
    }

    /// What is known about the archive of a run, which may not be incremental.
    pub fn verdict(run: Option<&Self>) -> Verdict {
        run.map_or(Verdict::Unknown, |it| it.verdict)
    }
}

impl Drop for Archive {
    fn drop(&mut self) {
        if self.is_all_own && Stamp::of(&self.file) != self.stamp {
            self.record.add(&self.file);
            self.record.notes.origin = self.origin;
        }
    }
}

/// The digest of an element and all inside it, with the values that its properties have now.
fn digest_of(node: &Node, build: &Context) -> Digest {
    let expanded = |text: &str| build.expand_test(text).unwrap_or_else(|_| text.into());
    let attributes =
        node.attributes.iter().flat_map(|it| [it.name.local().into(), expanded(&it.value)]);
    let own: Vec<_> = attributes.chain([node.name.local().into(), expanded(&node.text)]).collect();
    let own = Digest::of_parts(own.iter().map(|it| it.as_bytes()));
    let children = node.children.iter().map(|child| with_stack(|| digest_of(child, build)));
    Digest::of_parts(children.chain([own]))
}
