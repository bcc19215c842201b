//! A name that stands for a Java class.

use std::any::Any;
use std::path::PathBuf;
use std::sync::{Arc, OnceLock};

use rant_engine::{
    AnyRole, Binder, Context, Definition, DynamicElement, Error, Introspection, JobOutput, Node,
    Result, Reusable, RoleId, Task, Usage, bail,
};
use rant_fs::Fingerprint;
use rant_jvm::Jdk;

use super::{JavaObject, Session, Wire, call, require_ant, reuse, roles, tree, wire};
use crate::catalog::{Entry, UNSUPPORTED};
use crate::loader::{Ancestry, Loader};

const TASK_ADAPTER: &str = "org.apache.tools.ant.TaskAdapter";
const TASK: &str = "org.apache.tools.ant.Task";

/// A class that wraps another, unless that is a `to` already.
#[derive(PartialEq)]
pub(crate) struct Adapter {
    pub(crate) class: String,
    pub(crate) to: Option<String>,
}

impl Adapter {
    /// What lets any class with an `execute` method be a task.
    pub(crate) fn to_task() -> Self {
        Self { class: TASK_ADAPTER.to_owned(), to: Some(TASK.to_owned()) }
    }
}

#[derive(PartialEq)]
enum Origin {
    /// The build named the class.
    Build(Option<Adapter>),
    /// Ant has it under this name.
    Ant(String),
    /// Java code defined it. This is the handle of its definition.
    Java(usize),
}

pub(crate) struct JavaClass {
    class: String,
    loader: Arc<Loader>,
    origin: Origin,
    usage: Usage,
    ancestry: OnceLock<Ancestry>,
    /// Why the native element of this name will not do.
    why_not_native: Option<&'static str>,
}

impl JavaClass {
    pub(crate) fn new(
        class: &str,
        loader: Arc<Loader>,
        adapter: Option<Adapter>,
        usage: Usage,
    ) -> Self {
        let (class, origin) = (class.to_owned(), Origin::Build(adapter));
        Self { class, loader, origin, usage, ancestry: OnceLock::new(), why_not_native: None }
    }

    pub(crate) fn of_ant(entry: &Entry) -> Definition {
        Self::of_entry(entry).into_definition()
    }

    /// Ant's version of a native element, which will not do for the reason `why_not_native`.
    pub(crate) fn in_place_of_native(entry: &Entry, why_not_native: &'static str) -> Definition {
        Self { why_not_native: Some(why_not_native), ..Self::of_entry(entry) }.into_definition()
    }

    fn of_entry(entry: &Entry) -> Self {
        let mut class = Self::new(&entry.class, Arc::default(), None, entry.usage);
        if entry.usage != Usage::Component {
            class.origin = Origin::Ant(entry.name.clone());
        }
        if entry.class.is_empty() {
            class.ancestry = Ancestry { is_partial: true, ..Ancestry::default() }.into();
        }
        class
    }

    /// What Java code has defined, with the names of all that its class is.
    pub(super) fn of_java(handle: usize, names: &Wire, is_component: bool) -> Definition {
        let ancestry = Ancestry { names: names.texts().collect(), ..Ancestry::default() };
        let usage = match (is_component, ancestry.names.contains(TASK)) {
            (true, _) => Usage::Component,
            (_, true) => Usage::Task,
            _ => Usage::DataType,
        };
        let class = Self::new(names.at(0).text(), Arc::default(), None, usage);
        Self { origin: Origin::Java(handle), ancestry: ancestry.into(), ..class }.into_definition()
    }

    pub(crate) fn into_definition(self) -> Definition {
        let usage = self.usage;
        Definition::dynamic(Arc::new(self), usage)
    }

    pub(crate) fn ancestry(&self, build: &Context) -> &Ancestry {
        self.ancestry.get_or_init(|| {
            let mut ancestry = self.loader.ancestry(&self.class, build);
            if let Origin::Build(Some(adapter)) = &self.origin
                && !self.is_adapted_task()
            {
                ancestry.names.append(&mut self.loader.ancestry(&adapter.class, build).names);
            }
            ancestry
        })
    }

    pub(crate) fn is_adapted_task(&self) -> bool {
        matches!(&self.origin, Origin::Build(Some(adapter)) if adapter.class == TASK_ADAPTER)
    }

    /// Whether it is a type in none of the engine's roles, which only a Java parent could use.
    pub(crate) fn needs_java_parent(&self, build: &Context) -> bool {
        self.usage != Usage::Task && roles::of(&self.ancestry(build).names).next().is_none()
    }

    /// Fails if the element, written as `name`, cannot be made. That takes no JVM to find out.
    pub(crate) fn check(&self, name: &str, build: &Context) -> Result<()> {
        if let Origin::Ant(own) = &self.origin
            && let Some((_, subject)) = UNSUPPORTED.iter().find(|(known, _)| known == own)
        {
            bail!("rant does not support <{own}>, which changes {subject}");
        }
        let why = match (&self.origin, self.why_not_native) {
            (Origin::Java(_), _) => return Ok(()),
            (_, Some(why_not_native)) => why_not_native.to_owned(),
            (Origin::Build(_), _) if !self.class.is_empty() => {
                format!("it is the Java class {}", self.class)
            }
            _ => "rant has no native version of it".to_owned(),
        };
        let problem = format_args!("Problem: failed to create task or type {name}");
        let cause = match self.ancestry(build).missing.as_ref() {
            None => return require_ant(&format!("<{name}>"), &why, build),
            Some(class) if *class == self.class => format!("the class {class} was not found."),
            Some(class) => format!("Could not load a dependent class {}", class.replace('.', "/")),
        };
        let help =
            "put its jar on the definition's class path, in ~/.ant/lib, or name it with -lib";
        Err(Error::new(format_args!("{problem}\nCause: {cause}")).with_help(help.to_owned()))
    }

    /// The definition, as the Java side reads it.
    pub(super) fn java_definition(&self, session: &Session) -> Wire {
        match &self.origin {
            Origin::Ant(name) => wire!["ant", name],
            Origin::Java(handle) => wire!["java", *handle],
            Origin::Build(adapter) => wire![
                "class",
                &self.class,
                session.loader(&self.loader),
                adapter.as_ref().map(|it| &it.class),
                adapter.as_ref().and_then(|it| it.to.as_ref()),
            ],
        }
    }

    fn send(&self, operation: &str, node: &Arc<Node>, build: &Context) -> Result<Wire> {
        self.check(node.name.written(), build)
            .map_err(|it| it.pointing_at(&node.name_location()))?;
        build.verbose(format_args!("<{}> runs in the JVM, as {}", node.name, self.class));
        let java_definition = self.java_definition(&build.service());
        call(
            operation,
            wire![tree::request(java_definition, tree::of_node(node, build), build)],
            build,
        )
    }
}

impl DynamicElement for JavaClass {
    /// A data type in a target is run as well, since that is when Java gives it its `id`.
    fn plays(&self, role: RoleId, build: &Context) -> bool {
        if role == RoleId::of::<dyn Task>() {
            return self.usage != Usage::Component;
        }
        if role == RoleId::of::<dyn Reusable>() {
            return self.usage == Usage::Task;
        }
        // A class that cannot be read is let in, so that using it says what is missing.
        let ancestry = self.ancestry(build);
        let is_unknown = ancestry.is_partial || ancestry.missing.is_some();
        is_unknown && self.usage != Usage::Task || roles::of(&ancestry.names).any(|it| it == role)
    }

    fn bind(self: Arc<Self>, role: RoleId, binder: &Binder<'_>) -> Result<AnyRole> {
        let (node, build) = (binder.node(), binder.build());
        if role == RoleId::of::<dyn Task>() {
            return Ok(AnyRole::new::<dyn Task>(Arc::new(JavaTask(self, Arc::clone(node)))));
        }
        if role == RoleId::of::<dyn Reusable>() {
            return Ok(AnyRole::new::<dyn Reusable>(Arc::new(JavaTask(self, Arc::clone(node)))));
        }
        let made = binder.memo::<OnceLock<Arc<JavaObject>>>();
        let object = match made.get() {
            Some(object) => Arc::clone(object),
            None => JavaObject::read(&self.send("create", node, build)?),
        };
        Arc::clone(made.get_or_init(|| object)).bind(role, binder)
    }

    /// Only the JVM knows where the class is that Java code has defined.
    fn code_files(&self, build: &Context) -> Vec<PathBuf> {
        match self.origin {
            Origin::Java(_) => Vec::new(),
            _ => self.loader.class_files(build).entries().to_vec(),
        }
    }

    fn introspect(&self, build: &Context) -> Option<Introspection> {
        let is_known = !self.class.is_empty();
        is_known.then(|| self.loader.introspect(&self.class, self.ancestry(build), build))
    }

    fn resembles(&self, other: &dyn DynamicElement) -> bool {
        (other as &dyn Any).downcast_ref::<Self>().is_some_and(|other| {
            let is_from_java = |it: &Self| matches!(it.origin, Origin::Java(_));
            self.class == other.class
                && (is_from_java(self) || is_from_java(other) || self.loader == other.loader)
        })
    }
}

struct JavaTask(Arc<JavaClass>, Arc<Node>);

impl Task for JavaTask {
    fn run(&self, build: &Context) -> Result<()> {
        let Self(class, node) = self;
        let node = reuse::reporting_failures(node, class, build);
        class.send("run", &node, build).map(drop)
    }
}

impl Reusable for JavaTask {
    fn describe(&self, inputs: &mut Fingerprint, build: &Context) -> Result<Vec<JobOutput>> {
        let Self(class, node) = self;
        class.check(node.name.written(), build)?;
        if matches!(class.origin, Origin::Java(_)) {
            bail!("Java code has defined it, so its jars are not known");
        }
        inputs.setting("the class of the task", &class.class);
        inputs.setting("ANT_OPTS", rant_jvm::ant_opts().join("\n"));
        Jdk::of(build)?.describe_for_program(inputs)?;
        reuse::outputs(node, class, build)
    }
}
