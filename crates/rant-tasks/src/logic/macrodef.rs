//! `<macrodef>`: makes a task out of other tasks.

use std::collections::HashSet;
use std::sync::Arc;

use rant_engine::{
    Context, Definition, Effects, Element, Macro, Result, Task, Usage, bail, qualified_name,
};

/// Defines a task from a template of other tasks.
#[derive(Element)]
#[element(validate = Self::validate)]
pub(super) struct MacroDef {
    /// The new task's name.
    #[element(missing = "Name not specified")]
    name: String,
    /// The namespace to define it in.
    #[element(default = "")]
    uri: String,
    #[element(flatten)]
    template: Arc<Macro>,
}

impl MacroDef {
    fn validate(&self) -> Result<()> {
        let Macro { attributes, elements, text, .. } = &*self.template;
        if self.template.body().is_none() {
            bail!("Missing sequential element");
        }
        let mut seen = HashSet::new();
        for name in attributes.iter().map(|it| it.name.to_lowercase()) {
            check_name(&name, "attribute")?;
            if text.as_ref().is_some_and(|text| text.name.eq_ignore_ascii_case(&name)) {
                bail!("the name \"{name}\" is already used as an attribute");
            }
            if let Some(name) = seen.replace(name) {
                bail!("the name \"{name}\" has already been used in another attribute element");
            }
        }
        seen.clear();
        for name in elements.iter().map(|it| it.name.to_lowercase()) {
            check_name(&name, "macro element")?;
            if let Some(name) = seen.replace(name) {
                bail!("the element {name} has already been specified");
            }
        }
        if elements.len() > 1 && elements.iter().any(|it| it.implicit) {
            bail!("Only one element allowed when using implicit elements");
        }
        Ok(())
    }
}

fn check_name(name: &str, of: &str) -> Result<()> {
    if name.is_empty() || !name.chars().all(|c| c.is_alphanumeric() || ".-_".contains(c)) {
        bail!("Illegal name [{name}] for {of}");
    }
    Ok(())
}

impl Task for MacroDef {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none()
    }

    fn run(&self, build: &Context) -> Result<()> {
        let name = qualified_name(&self.uri, &self.name);
        build.definitions().define(&name, Definition::dynamic(self.template.clone(), Usage::Task));
        build.verbose(format_args!("creating macro  {name}"));
        Ok(())
    }
}
