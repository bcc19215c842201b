//! `<expandproperties>`: replaces `${name}` in the text.

use std::sync::Arc;

use rant_engine::{Context, Element, Result, bail};

use super::Filter;
use crate::collections::PropertySet;
use crate::text::Text;

/// Replaces each `${name}` with the property's value.
#[derive(Element, Default)]
#[element(validate = Self::has_one_set)]
pub(super) struct ExpandProperties {
    /// The only properties to replace.
    #[element(child, name = "propertyset")]
    sets: Vec<PropertySet>,
}

impl ExpandProperties {
    fn has_one_set(&self) -> Result<()> {
        if self.sets.len() > 1 {
            bail!("expandproperties filter accepts only one propertyset");
        }
        Ok(())
    }
}

impl Filter for ExpandProperties {
    fn apply(self: Arc<Self>, text: Text, build: &Context) -> Result<Text> {
        let only = self.sets.first().map(|set| set.properties(build)).transpose()?;
        let build = build.clone();
        Ok(text.rewrite_whole(move |text| {
            let text = text.into_string()?;
            let Some(only) = only else { return Ok(build.expand(&text)?.into_owned()) };
            let value = build
                .expand_with(&text, &mut |name| Ok(only.get(name).cloned().map(Into::into)))?;
            Ok(value.to_text(&build)?.to_string())
        }))
    }
}
