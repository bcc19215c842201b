//! Adds an element to a key as it is configured, and lists the files that it names.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rant_engine::properties::Value;
use rant_engine::{
    Configured, Context, Effect, HasEffects, Result, ValueKind, bail, paths, with_stack,
};
use rant_fs::Fingerprint;
use rant_types::collections::{Path as Entries, ResourceCollection};
use rant_types::process::split_line;

/// The attributes whose text is several arguments of a program.
const COMMAND_LINES: [&str; 4] = ["line", "args", "jvmargs", "command"];

/// Something that an element names, and whose content counts.
pub(super) enum Named {
    /// What an attribute would mean if it named a file. Only a plain file counts.
    PossibleFile(PathBuf),
    /// An entry of a path. A folder counts with all inside it.
    Entry(PathBuf),
    /// The jars and folders of a class loader.
    Code(Vec<PathBuf>),
    Collection(Arc<Configured>),
}

/// A walk through a task's elements and those that they refer to.
pub(super) struct Elements<'a> {
    pub(super) inputs: &'a mut Fingerprint,
    pub(super) named: Vec<Named>,
    checkout: &'a Path,
    /// Where the task's program runs, and so looks for the files that its arguments name.
    working_dir: Option<PathBuf>,
    /// Inside a collection nothing is named: the outermost one knows which files count.
    pub(super) is_in_collection: bool,
    /// Many references may lead to one element, or back to it.
    followed: HashSet<(*const Configured, bool)>,
}

impl<'a> Elements<'a> {
    pub(super) fn new(inputs: &'a mut Fingerprint, checkout: &'a Path) -> Self {
        let (named, followed) = Default::default();
        Self { inputs, named, checkout, working_dir: None, is_in_collection: false, followed }
    }

    pub(super) fn into_named(self) -> Vec<Named> {
        self.named
    }

    pub(super) fn add_task(&mut self, task: &Arc<Configured>, build: &Context) -> Result<()> {
        let dir = task.node().attribute("dir").map(|dir| build.expand(dir)).transpose()?;
        self.working_dir = dir.map(|dir| build.resolve(&dir));
        match task.definition().declaration() {
            Some(_) => self.add(task, "", build),
            None => self.add_java(task.node(), Some(task.definition()), "", build),
        }
    }

    /// Adds a collection that the user has stated as an input, and gives it.
    pub(super) fn add_stated(&mut self, id: &str, build: &Context) -> Result<Arc<Configured>> {
        let Some(element) = build.references().find(id) else {
            bail!("rant:inputsref names the id {id}, which is not defined");
        };
        if !element.definition().plays::<dyn ResourceCollection>(build) {
            bail!("rant:inputsref names the id {id}, which is not a resource collection");
        }
        self.is_in_collection = true;
        self.follow(id, &element, build)?;
        Ok(Arc::clone(&element))
    }

    /// Adds `element`, which stands inside the elements that `outer` spells.
    pub(super) fn add(
        &mut self,
        element: &Arc<Configured>,
        outer: &str,
        build: &Context,
    ) -> Result<()> {
        let build = &element.project().map_or_else(|| build.clone(), |it| build.in_project(it));
        let was_in_collection = self.is_in_collection;
        if element.definition().plays::<dyn ResourceCollection>(build) {
            self.name(Named::Collection(Arc::clone(element)));
            self.is_in_collection = true;
        }
        let outcome = with_stack(|| self.add_parts(element, outer, build));
        self.is_in_collection = was_in_collection;
        outcome
    }

    fn add_parts(&mut self, element: &Configured, outer: &str, build: &Context) -> Result<()> {
        let (node, definition) = (element.node(), element.definition());
        let Some(declaration) = definition.declaration() else {
            if !self.is_in_collection && definition.code_files(build).is_empty() {
                bail!("it refers to an object that Java code has made");
            }
            return self.add_java(node, Some(definition), outer, build);
        };
        refuse_outside_effects(element, build)?;
        let place = format!("{outer}<{}>", node.name.local());
        self.inputs.setting(&place, format_args!("{}\n{}", declaration.type_name, element.text()));
        if let Some(id) = element.refid() {
            self.add_reference(id, build)?;
        }
        let is_variable = node.attribute("key").is_some();
        for (name, value) in element.attributes() {
            if let Value::Object(object) = value {
                self.add(object, &place, build)?;
            }
            let text = value.to_text(build)?;
            self.inputs.setting(format_args!("{name} of {place}"), &text);
            match declaration.find_attribute(name).map(|it| it.kind) {
                Some(ValueKind::Reference) => self.add_reference(&text, build)?,
                Some(ValueKind::PATH) => self.name_entries(&text, is_variable, build),
                Some(ValueKind::Boolean | ValueKind::Number | ValueKind::Choice(_)) => {}
                _ => self.name_files(name, &text, build),
            }
        }
        element.children().try_for_each(|child| self.add(child, &place, build))
    }

    /// Adds the element that has this id, if one has.
    pub(super) fn add_reference(&mut self, id: &str, build: &Context) -> Result<()> {
        build.references().find(id).map_or(Ok(()), |element| self.follow(id, &element, build))
    }

    fn follow(&mut self, id: &str, element: &Arc<Configured>, build: &Context) -> Result<()> {
        self.inputs.setting("a reference", id);
        match self.followed.insert((Arc::as_ptr(element), self.is_in_collection)) {
            true => self.add(element, &format!("{id}: "), build),
            false => Ok(()),
        }
    }

    /// Names the entries of a path. In a variable such as `PATH`, folders outside the checkout are
    /// the system's, and far too large to read.
    pub(super) fn name_entries(&mut self, path: &str, is_variable: bool, build: &Context) {
        for entry in Entries::split(path).map(|entry| build.resolve(entry)) {
            let is_whole = !is_variable || entry.starts_with(self.checkout);
            self.name(if is_whole { Named::Entry(entry) } else { Named::PossibleFile(entry) });
        }
    }

    /// Names the files that the `text` of an attribute may mean.
    pub(super) fn name_files(&mut self, attribute: &str, text: &str, build: &Context) {
        let is_line = COMMAND_LINES.iter().any(|it| it.eq_ignore_ascii_case(attribute));
        let words = is_line.then(|| split_line(text).ok()).flatten();
        for word in words.unwrap_or_else(|| vec![text.to_owned()]) {
            let in_working_dir = self.working_dir.as_ref().map(|dir| paths::resolve(dir, &word));
            for file in in_working_dir.into_iter().chain([build.resolve(&word)]) {
                self.name(Named::PossibleFile(file));
            }
        }
    }

    fn name(&mut self, named: Named) {
        if !self.is_in_collection {
            self.named.push(named);
        }
    }
}

/// Fails for an element that connects somewhere, or that keeps a record of what it has selected.
fn refuse_outside_effects(element: &Configured, build: &Context) -> Result<()> {
    if element.refid().is_some() || !element.definition().plays::<dyn HasEffects>(build) {
        return Ok(());
    }
    let effects = element.bind_role::<dyn HasEffects>(build)?.effects(build);
    match effects.iter().find(|it| Effect::reaches_outside(it)) {
        Some(effect) => bail!("its <{}> {effect}", element.node().name),
        None => Ok(()),
    }
}
