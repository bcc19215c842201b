//! `<input>`: asks the user.

use std::path::PathBuf;
use std::sync::Arc;

use rant_engine::{
    Choice, Context, Effect, Effects, Element, Error, JavaNeed, MayNeedJava, Result, Task,
    Unconfigured, bail,
};
use rant_types::input::{Input, Question};
use rant_types::property_file;

use super::from_working_dir;

/// Asks a question, and can keep the answer in a property.
#[derive(Element)]
pub(super) struct InputTask {
    /// The question.
    #[element(default = "")]
    message: String,
    /// The only answers that count, with commas between them.
    valid_args: Option<String>,
    /// The property that takes the answer. If it is set, nothing is asked.
    add_property: Option<String>,
    /// What an empty answer means.
    default_value: Option<String>,
    /// Where the answer comes from.
    #[element(child)]
    handler: Option<Handler>,
    /// More of the question.
    #[element(text)]
    text: String,
}

/// A source of answers.
#[derive(Element)]
struct Handler {
    /// `secure` hides what is typed, `greedy` takes all of the input, and `propertyfile` looks up
    /// the question in the file that the system property `ant.input.properties` names.
    r#type: Option<Source>,
    /// An `InputHandler` class. Any but the four of Ant runs the task in the JVM.
    class_name: Option<String>,
}

impl Handler {
    fn source(&self) -> Result<Source> {
        let of_class = |class: &str| {
            let kind = class.strip_prefix("org.apache.tools.ant.input.")?;
            Source::from_word(&kind.strip_suffix("InputHandler")?.to_lowercase())
        };
        match (self.r#type, &self.class_name) {
            (Some(source), _) => Ok(source),
            (None, Some(class)) => {
                of_class(class).ok_or_else(|| Error::new(format_args!("Class not found: {class}")))
            }
            (None, None) => bail!("Must specify refid, classname or type"),
        }
    }
}

#[derive(Choice, Clone, Copy, PartialEq)]
enum Source {
    Default,
    PropertyFile,
    Greedy,
    Secure,
}

impl MayNeedJava for InputTask {
    fn java_need(element: Unconfigured<'_>) -> Option<JavaNeed> {
        let is_java = |handler: Unconfigured<'_>| {
            handler
                .value("classname")
                .is_some_and(|it| !it.is_empty() && !it.starts_with("org.apache.tools.ant.input."))
                || handler.has_any(&["refid", "classpath", "classpathref", "loaderref"])
                || handler.has_child("classpath")
        };
        element
            .children("handler")
            .any(is_java)
            .then_some(JavaNeed::Required("its <handler> is written in Java"))
    }
}

impl Task for InputTask {
    fn effects(&self, build: &Context) -> Effects {
        if self.add_property.as_ref().is_some_and(|name| build.is_set(name).unwrap_or(false)) {
            return Effects::none();
        }
        let effects = match self.source() {
            Ok(Source::PropertyFile) => {
                Effects::none().reads(answer_file(build).ok().map(|it| it.1))
            }
            _ => Effects::none().with(Effect::Waits),
        };
        effects.sets(&self.add_property)
    }

    fn run(&self, build: &Context) -> Result<()> {
        if let Some(name) = &self.add_property
            && build.is_set(name)?
        {
            let task = build.task_name().unwrap_or_default();
            build.info(format_args!("skipping {task} as property {name} has already been set."));
            return Ok(());
        }
        let is_layout = !self.message.is_empty() && self.text.trim().is_empty();
        let question = Question {
            message: format!("{}{}", self.message, if is_layout { "" } else { &self.text }),
            choices: self.valid_args.iter().flat_map(|it| it.split(',')).map(Into::into).collect(),
            default: self.default_value.clone(),
        };
        let answer = match self.source()? {
            Source::PropertyFile => look_up(&question, build)?,
            source => ask(&question, source, build)?,
        };
        let answer = question.default.filter(|_| answer.trim().is_empty()).unwrap_or(answer);
        self.add_property.iter().try_for_each(|name| build.set_property(name, answer.as_str()))
    }
}

impl InputTask {
    fn source(&self) -> Result<Source> {
        self.handler.as_ref().map_or(Ok(Source::Default), Handler::source)
    }
}

fn ask(question: &Question, source: Source, build: &Context) -> Result<String> {
    if source == Source::Default
        && let Ok(handler) = Input::handler(build)
        && let Some(answer) = handler.answer(question, build)?
    {
        return Ok(answer);
    }
    loop {
        build.warn(question);
        let handler = Input::handler(build)?;
        let answer = match source {
            Source::Greedy => Some(handler.read_all()?),
            Source::Secure => handler.read_secret()?,
            _ => handler.read_line()?,
        };
        match answer {
            Some(answer) if question.accepts(&answer) => return Ok(answer),
            Some(_) if source == Source::Greedy => bail!("Received invalid console input"),
            Some(_) => {}
            None => {
                let help = "to run unattended, set the `addproperty` with -D".to_owned();
                return Err(
                    Error::new("unexpected end of stream while reading input").with_help(help)
                );
            }
        }
    }
}

/// The property file that holds the answers, as it is named and in full.
fn answer_file(build: &Context) -> Result<(Arc<str>, PathBuf)> {
    let Some(name) = build.globals().system_value("ant.input.properties")? else {
        bail!("System property ant.input.properties for PropertyFileInputHandler not set");
    };
    let path = from_working_dir(&name);
    Ok((name, path))
}

fn look_up(question: &Question, build: &Context) -> Result<String> {
    let (file, path) = answer_file(build)?;
    let bytes = build.files().read(&path).map_err(|cause| {
        Error::new(format_args!("Couldn't load {file}")).with_help(cause.to_string())
    })?;
    let prompt = &question.message;
    match property_file::read(&bytes, &file, build)?.into_iter().rfind(|it| it.key == *prompt) {
        Some(entry) if question.accepts(&entry.value) => Ok(entry.value),
        Some(entry) => bail!("Found invalid input {} for '{prompt}'", entry.value),
        None => bail!("Unable to find input for '{prompt}'"),
    }
}
