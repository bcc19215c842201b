//! A parsed buildfile, split into targets and top-level tasks, and kept for child builds.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::SystemTime;

use parking_lot::Mutex;
use rant_fs::Stamp;
use rant_xml::{Document, Fault};

use crate::element::{is_core, own_attributes};
use crate::problem::Problem;
use crate::{
    At, Body, Context, Error, Location, Node, Observation, Result, Target, Targets, did_you_mean,
    paths,
};

pub(crate) struct Buildfile {
    pub(crate) document: Document,
    pub(crate) targets: Arc<Targets>,
    pub(crate) top_level: Body,
    /// The targets that have an `id`.
    pub(crate) identified: Vec<Arc<Node>>,
    /// What is wrong with the targets and the project's attributes. The first fails a build.
    pub(crate) faults: Vec<Error>,
}

impl Buildfile {
    pub(crate) fn new(document: Document) -> Result<Self> {
        let root = &document.root;
        let (namespace, name) = (root.name.namespace(), root.name.local());
        if name != "project" || !is_core(namespace) {
            let help = "a buildfile's outermost element is <project>".to_owned();
            return Err(Problem::NotAProject { namespace, name }
                .at(&root.location)
                .with_help(help));
        }
        let mut faults =
            Vec::from_iter(check_shape(root, &["name", "default", "basedir", "id"]).err());
        let (mut targets, mut top_level) = (Targets::default(), Body::default());
        for node in &root.children {
            let is_target = matches!(node.name.local(), "target" | "extension-point");
            if !is_target || !is_core(node.name.namespace()) {
                top_level.0.push(Arc::clone(node));
                continue;
            }
            faults.extend(check_shape(node, &Target::ATTRIBUTES).err());
            let Ok(target) = Target::read(node).or_else(|error| {
                faults.push(error);
                Target::read(&only_named(node))
            }) else {
                continue;
            };
            match targets.get(target.name()) {
                None => targets.insert(Arc::new(target)),
                Some(first) => {
                    let help = format!("the first is at {}", first.location());
                    let problem = Problem::DuplicateTarget(target.name());
                    faults.push(problem.at(&node.location).with_help(help));
                }
            }
        }
        let nodes = targets.iter().map(|target| target.node());
        let identified = nodes.filter(|node| node.attribute("id").is_some()).cloned().collect();
        Ok(Self { document, targets: Arc::new(targets), top_level, identified, faults })
    }

    /// As much as can be read of a file in an editor, whose text may be unsaved and half typed.
    fn recover(path: &Path, build: &Context) -> Result<Self> {
        let source = match build.unsaved(path) {
            Some(source) => Arc::clone(source),
            None => {
                let bytes =
                    build.unless_endless(path).and_then(|()| std::fs::read(path)).at(path)?;
                rant_xml::decode(&bytes, &path.to_string_lossy())?
            }
        };
        let recovered = rant_xml::recover(&source, path.parent());
        let mut errors = recovered.errors.into_iter().map(Error::from);
        let Some(document) = recovered.document else {
            return Err(errors.next().unwrap_or_else(|| Error::new(Fault::Empty)));
        };
        let mut buildfile = Self::new(document)?;
        buildfile.faults.splice(0..0, errors);
        Ok(buildfile)
    }

    /// An attribute of `<project>`.
    pub(crate) fn attribute(&self, name: &str) -> Option<&str> {
        self.document.root.attribute(name)
    }
}

/// A faulty target without what may be at fault, so that a check still knows its name and tasks.
fn only_named(target: &Node) -> Arc<Node> {
    let mut target = target.clone();
    target.attributes.retain(|it| it.name.written() == "name");
    Arc::new(target)
}

/// Refuses text and unknown attributes in `<project>` and `<target>`, where letter case matters.
fn check_shape(node: &Node, known: &[&str]) -> Result<()> {
    if let Some(odd) = own_attributes(node).find(|it| !known.contains(&it.name.local())) {
        let error = Problem::UnexpectedAttribute(odd.name.written()).at(&node.location);
        return Err(error
            .pointing_at(&odd.location)
            .with_help(did_you_mean(odd.name.local(), known)));
    }
    let Some(text) = node.text.trim_ascii().lines().next() else { return Ok(()) };
    let (source, start) = (node.location.source(), node.location.span().end);
    let found = source.text().get(start..).and_then(|rest| {
        let after_a_tag = |&(at, _): &(usize, &str)| {
            rest[..at].trim_end().ends_with('>') || rest[..at].trim().is_empty()
        };
        rest.match_indices(text).find(after_a_tag)
    });
    let problem = Problem::UnexpectedText(text.trim_end());
    let Some((at, _)) = found else { return Err(problem.at(&node.location)) };
    let words = start + at..start + at + text.len();
    // Ant notices the text where the next tag starts.
    let next_tag = source.text()[words.end..].find('<').map_or(words.end, |it| words.end + it);
    let error = problem.at(&Location::new(source, next_tag..next_tag));
    Err(error.pointing_at(&Location::new(source, words)))
}

struct Cached {
    buildfile: Arc<Buildfile>,
    stamps: Vec<(PathBuf, Option<Stamp>)>,
}

#[derive(Default)]
pub(crate) struct BuildfileCache(Mutex<HashMap<PathBuf, Cached>>);

impl BuildfileCache {
    /// The file as it is now. It is parsed again only if it changed.
    pub(crate) fn read(&self, path: &Path, build: &Context) -> Result<Arc<Buildfile>> {
        let observe = |file: &Path| build.observe(Observation::Reading(file));
        observe(path);
        if let Some(cached) = self.0.lock().get(path)
            && cached.stamps.iter().all(|(file, known)| Stamp::of(file) == *known)
        {
            return Ok(Arc::clone(&cached.buildfile));
        }
        if build.is_editing() {
            // Such a build is short and changes no file.
            let buildfile = Arc::new(Buildfile::recover(path, build)?);
            let cached = Cached { buildfile: Arc::clone(&buildfile), stamps: Vec::new() };
            self.0.lock().insert(path.to_owned(), cached);
            return Ok(buildfile);
        }
        let (now, mut stamps) = (SystemTime::now(), vec![(path.to_owned(), Stamp::of(path))]);
        let parsed = rant_xml::parse_file(path).inspect_err(|error| {
            // The fault may lie in an entity, or be that one is missing.
            error.location.iter().for_each(|it| observe(&paths::from_text(it.file())));
            if let Fault::Unreadable { path, .. } = &error.fault {
                observe(path);
            }
        });
        let document = parsed.map_err(|error| match error.fault {
            Fault::Unreadable { ref cause, .. } if error.location.is_none() => {
                Error::from(Problem::UnreadableBuildfile(path)).with_help(cause.to_string())
            }
            _ => error.into(),
        })?;
        document.external_files.iter().for_each(|it| observe(&it.path));
        stamps.extend(
            document.external_files.iter().map(|it| (it.path.clone(), Stamp::of(&it.path))),
        );
        let buildfile = Arc::new(Buildfile::new(document)?);
        if stamps.iter().all(|(_, stamp)| stamp.is_some_and(|it| !it.is_recent(now))) {
            let cached = Cached { buildfile: Arc::clone(&buildfile), stamps };
            self.0.lock().insert(path.to_owned(), cached);
        }
        Ok(buildfile)
    }
}
