//! `<xmlproperty>`: loads properties from an XML file.

use std::collections::{BTreeSet, HashMap};
use std::mem::take;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rant_engine::properties::Assignment;
use rant_engine::{
    Context, Effects, Element, Error, JavaNeed, MayNeedJava, Reference, Result, Task, Unconfigured,
    bail, is_true, paths, with_stack,
};
use rant_types::collections::{Collection, all_resources};
use rant_types::resource::Resource;
use rant_xml::{Name, Node};

/// Sets a property for each text and attribute of an XML file, named after the way to it.
#[derive(Element)]
pub(super) struct XmlProperty {
    /// The file. If it does not exist, nothing happens.
    file: Option<PathBuf>,
    /// The first part of every name.
    #[element(default = "")]
    prefix: String,
    /// Whether names start with the outermost element.
    #[element(default = "true")]
    keep_root: bool,
    /// Whether an attribute is named `a.b`, and not `a(b)`.
    collapse_attributes: bool,
    /// Whether properties are expanded, and `id`, `refid`, `value`, `location`, `path` and `pathid`
    /// mean what they do in a buildfile.
    semantic_attributes: bool,
    /// Whether such attributes still add to the name.
    include_semantic_attribute: bool,
    /// The directory that a `location` is relative to.
    #[element(default = ".")]
    root_directory: PathBuf,
    /// What stands between the values of a name that comes up again.
    #[element(default = ",")]
    delimiter: String,
    /// Whether to log what the file's DTD forbids. That takes Ant: without it, rant says so and goes on.
    validate: bool,
    /// One resource to read, in place of `file`.
    #[element(nested)]
    resources: Vec<Collection>,
}

impl MayNeedJava for XmlProperty {
    fn java_need(element: Unconfigured<'_>) -> Option<JavaNeed> {
        if element.has_child("xmlcatalog") {
            return Some(JavaNeed::Required("it has an <xmlcatalog>"));
        }
        is_true(&element.value("validate")?).then_some(JavaNeed::Preferred("it validates"))
    }
}

impl Task for XmlProperty {
    fn effects(&self, _: &Context) -> Effects {
        let effects = Effects::none().sets_starting_with(self.prefix.trim());
        match (self.semantic_attributes, &self.resources[..]) {
            // The file may refer to any file set, and define any id.
            (true, _) => effects.reads_inputs().reads(Effects::anywhere()).sets_reference("*"),
            (false, []) => effects.reads(&self.file),
            (false, _) => effects.reads_inputs(),
        }
    }

    fn run(&self, build: &Context) -> Result<()> {
        let mut sources = all_resources(&self.resources, build)?;
        sources.extend(
            self.file.clone().filter(|_| self.resources.is_empty()).map(Resource::from_file),
        );
        let source = match sources.as_slice() {
            [only] => only,
            [] if self.resources.is_empty() => {
                bail!("XmlProperty task requires a source resource")
            }
            _ => bail!("only single argument resource collections are supported as archives"),
        };
        build.verbose(format_args!("Loading {source}"));
        if !source.exists() {
            build.verbose(format_args!("Unable to find property resource: {source}"));
            return Ok(());
        } else if source.is_dir() {
            bail!("the source can't be a directory");
        }
        if self.validate {
            build.remark(format_args!("{source} is not validated, only checked to be well-formed"));
        }
        let directory = source.file().and_then(Path::parent);
        let document = rant_xml::parse_bytes(&source.read(build)?, &source.to_string(), directory);
        let root = document
            .map_err(|cause| {
                Error::new(format_args!("Failed to load {source}"))
                    .with_help(Error::from(cause).to_string())
            })?
            .root;
        let tops = if self.keep_root { std::slice::from_ref(&root) } else { &root.children };
        let mut loader =
            Loader { task: self, loaded: HashMap::new(), grown: BTreeSet::new(), build };
        tops.iter().try_for_each(|node| loader.load(node, self.prefix.trim(), None))?;
        loader.assign_grown()
    }
}

struct Loader<'a> {
    task: &'a XmlProperty,
    /// The properties that this task has set, and so may add to.
    loaded: HashMap<String, String>,
    /// Those that it has added to. To assign each step of a long list would take quadratic time.
    grown: BTreeSet<String>,
    build: &'a Context,
}

impl Loader<'_> {
    /// Loads `node`, which may be an element of the `<path>` that its parent makes.
    fn load(&mut self, node: &Node, parent: &str, mut path: Option<&mut Node>) -> Result<()> {
        let XmlProperty { semantic_attributes: is_semantic, collapse_attributes, .. } = *self.task;
        let dot = if parent.is_empty() { "" } else { "." };
        let name = format!("{parent}{dot}{}", node.name.written());
        let mut attributes =
            Vec::from_iter(node.attributes.iter().map(|it| (it.name.written(), &*it.value)));
        attributes.sort_unstable();
        let special = |key| attributes.iter().find(|it| is_semantic && it.0 == key).map(|it| it.1);
        let (id, path_id) = (special("id"), special("pathid"));

        for &(key, value) in &attributes {
            match (is_semantic, collapse_attributes) {
                (true, _) => self.load_semantic(&name, (key, value), id, path.as_deref_mut())?,
                (false, true) => self.add(&format!("{name}.{key}"), value.trim(), None)?,
                (false, false) => self.add(&format!("{name}({key})"), value.trim(), None)?,
            }
        }
        let text = if is_character_data(node) { &node.text } else { node.text.trim() };
        let is_empty = node.text.is_empty() && node.children.is_empty();
        if !text.is_empty() || is_empty && (!is_semantic || attributes.is_empty()) {
            let text = if is_semantic { self.expand(text)? } else { text.to_owned() };
            self.add(&name, &text, id)?;
        }

        let mut own_path = path_id.map(|_| element("path", node));
        for child in &node.children {
            with_stack(|| self.load(child, &name, own_path.as_mut()))?;
        }
        let Some((id, path)) = path_id.zip(own_path) else { return Ok(()) };
        let id = self.expand(id)?;
        self.define(&id, path)
    }

    fn load_semantic(
        &mut self,
        name: &str,
        (key, value): (&str, &str),
        id: Option<&str>,
        path: Option<&mut Node>,
    ) -> Result<()> {
        let value = self.expand(value.trim())?;
        let value = match (key, self.build.references().find(&value)) {
            ("location", _) => {
                paths::to_text(&paths::resolve(&self.task.root_directory, &value)).into_owned()
            }
            ("refid", Some(reference)) => reference.to_text(self.build)?,
            _ => value,
        };
        match (key, path) {
            ("id" | "pathid", _) => Ok(()),
            ("location" | "path" | "refid", Some(path)) => {
                let attribute = if key == "location" { key } else { "path" };
                let entry =
                    element("pathelement", path).with_attribute(attribute, &literal(&value));
                path.children.push(Arc::new(entry));
                Ok(())
            }
            ("refid", None) => self.add(name, &value, id),
            ("location" | "path" | "value", _) if !self.task.include_semantic_attribute => {
                self.add(name, &value, id)
            }
            _ => self.add(&format!("{name}.{key}"), &value, id),
        }
    }

    fn add(&mut self, name: &str, value: &str, id: Option<&str>) -> Result<()> {
        if let Some(earlier) = self.loaded.get_mut(name) {
            earlier.extend([&*self.task.delimiter, value]);
            self.grown.insert(name.to_owned());
        } else {
            if !self.build.is_set(name)? {
                self.loaded.insert(name.to_owned(), value.to_owned());
            }
            self.build.set_property(name, value)?;
        }
        let Some((id, task)) = id.zip(self.build.task()) else { return Ok(()) };
        let whole = self.loaded.get(name).map_or(value, String::as_str);
        self.define(id, element("string", task).with_attribute("value", &literal(whole)))
    }

    fn assign_grown(&mut self) -> Result<()> {
        take(&mut self.grown).iter().try_for_each(|name| {
            self.build.assign(name, &self.loaded[name].as_str().into(), Assignment::Replace)
        })
    }

    fn expand(&mut self, text: &str) -> Result<String> {
        if text.contains('$') {
            self.assign_grown()?;
        }
        Ok(self.build.expand(text)?.into_owned())
    }

    fn define(&self, id: &str, node: Node) -> Result<()> {
        let definition = self.build.definitions().standalone(&node)?;
        let element = self.build.configure(&Arc::new(node), &definition)?;
        self.build.references().add(id, Reference::new(element));
        Ok(())
    }
}

fn element(name: &str, origin: &Node) -> Node {
    Node::new(Name::new(name, None), origin.location.clone())
}

/// What expands to `text`.
fn literal(text: &str) -> String {
    text.replace('$', "$$")
}

/// Whether the content is a CDATA section, whose white space counts.
fn is_character_data(node: &Node) -> bool {
    let content = node.location.source().text().get(node.location.span().end..);
    node.children.is_empty()
        && content
            .and_then(|it| it.strip_prefix("<![CDATA[")?.split_once("]]>"))
            .is_some_and(|(_, after)| after.starts_with("</"))
}
