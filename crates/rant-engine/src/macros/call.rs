//! Matches a call's attributes, text and children with what the macro declares.

use std::sync::Arc;

use super::Macro;
use super::template::Arguments;
use crate::problem::Problem;
use crate::{Body, Context, Node, Result, did_you_mean, java_order, own_attributes};

impl Macro {
    /// The tasks that `call` stands for.
    pub(crate) fn instantiate(&self, call: &Node, build: &Context) -> Result<Body> {
        let mut arguments = Arguments::default();
        self.take_attributes(call, &mut arguments, build)?;
        self.take_text(call, &mut arguments)?;
        self.refuse_unknown_attributes(call)?;
        self.take_children(call, &mut arguments)?;
        arguments.fill_all(self.body().map_or(&[], |body| &body.0)).map(Body)
    }

    fn take_attributes<'a>(
        &'a self,
        call: &Node,
        arguments: &mut Arguments<'a>,
        build: &Context,
    ) -> Result<()> {
        for declared in &self.attributes {
            // Ant takes `taskname` for the label of the call, and never passes it on.
            let is_label = declared.name.eq_ignore_ascii_case("taskname");
            let given = own_attributes(call)
                .find(|it| !is_label && it.name.local().eq_ignore_ascii_case(&declared.name));
            let value = match (given, &declared.default) {
                (Some(given), _) if declared.double_expanding => build
                    .expand(&given.value)
                    .map_err(|error| error.pointing_at(&given.location))?
                    .into(),
                (Some(given), _) => Arc::clone(&given.value),
                (None, Some(default)) => arguments.substitute(default)?.into(),
                (None, None) => {
                    let written = own_attributes(call).map(|it| it.name.local());
                    let slip = written.filter(|it| did_you_mean(it, [&declared.name]).is_some());
                    let help = if is_label {
                        Some("a call never passes `taskname` on: rename the attribute".to_owned())
                    } else {
                        slip.map(|it| format!("is `{it}` meant to be `{}`?", declared.name)).next()
                    };
                    let problem = Problem::MissingMacroAttribute(&declared.name.to_lowercase())
                        .about(&call.location);
                    return Err(problem.with_help(help));
                }
            };
            arguments.values.push((&declared.name, value));
        }
        Ok(())
    }

    fn refuse_unknown_attributes(&self, call: &Node) -> Result<()> {
        let declared = || self.attributes.iter().map(|it| it.name.as_str());
        let is_known = |name: &str| {
            declared()
                .chain(["id", "description", "taskname"])
                .any(|it| it.eq_ignore_ascii_case(name))
        };
        let unknown: Vec<_> =
            own_attributes(call).filter(|it| !is_known(it.name.local())).collect();
        let Some(first) = unknown.first() else { return Ok(()) };
        let mut names: Vec<String> =
            unknown.iter().map(|it| it.name.local().to_lowercase()).collect();
        java_order::as_hash_map(&mut names, String::as_str);
        let help = did_you_mean(first.name.local(), declared())
            .unwrap_or_else(|| format!("the macro is defined at {}", self.node.location));
        Err(Problem::UnknownMacroAttributes(names).about(&first.location).with_help(help))
    }

    fn take_text<'a>(&'a self, call: &Node, arguments: &mut Arguments<'a>) -> Result<()> {
        let Some(declared) = &self.text else {
            return match call.text.trim_ascii() {
                "" => Ok(()),
                _ => Err(Problem::UnwantedMacroText(call.name.written()).into()),
            };
        };
        let text = match (call.text.as_str(), &declared.default) {
            ("", Some(default)) => default,
            ("", None) if !declared.optional => return Err(Problem::MissingMacroText.into()),
            (text, _) => text,
        };
        let text = if declared.trim { text.trim_ascii() } else { text };
        arguments.values.push((&declared.name, text.into()));
        Ok(())
    }

    fn take_children<'a>(&'a self, call: &'a Node, arguments: &mut Arguments<'a>) -> Result<()> {
        if let Some(implicit) = self.elements.iter().find(|it| it.implicit) {
            arguments.elements.push((implicit, Some(call).filter(|it| !it.children.is_empty())));
            return Ok(());
        }
        arguments.elements.extend(self.elements.iter().map(|declared| (declared, None)));
        for child in &call.children {
            let name = child.name.local().to_lowercase();
            let Some((_, given)) =
                arguments.elements.iter_mut().find(|(it, _)| it.name.eq_ignore_ascii_case(&name))
            else {
                let help = did_you_mean(&name, self.elements.iter().map(|it| &it.name));
                return Err(Problem::UnknownMacroElement(&name)
                    .about(&child.location)
                    .with_help(help));
            };
            if given.replace(child).is_some() {
                return Err(Problem::RepeatedMacroElement(&name).about(&child.location));
            }
        }
        Ok(())
    }
}
