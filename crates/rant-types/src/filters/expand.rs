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
    fn suits_threads(&self, build: &Context) -> bool {
        self.sets.is_empty() && !build.has_own_delegates()
    }

    fn apply(self: Arc<Self>, text: Text, build: &Context) -> Result<Text> {
        let only = self.sets.first().map(|set| set.properties(build)).transpose()?;
        // What a build's own expander takes for one property is not known, so it gets all the text.
        let pieces =
            if build.has_own_expanders() { text.whole() } else { between_properties(text) };
        let build = build.clone();
        Ok(pieces.rewrite(move |text| {
            let Some(only) = &only else { return Ok(build.expand(&text)?.into_owned()) };
            let value = build
                .expand_with(&text, &mut |name| Ok(only.get(name).cloned().map(Into::into)))?;
            Ok(value.to_text(&build)?.to_string())
        }))
    }
}

/// The same text in pieces that never end inside `${name}` or `$$`.
fn between_properties(text: Text) -> Text {
    #[derive(Clone, Copy)]
    enum Place {
        Outside,
        AfterDollar,
        InName,
    }
    let mut place = Place::Outside;
    text.cut(move |text| {
        let mut end = Err(text.len());
        for (index, byte) in text.bytes().enumerate() {
            place = match (place, byte) {
                (Place::Outside, b'$') => Place::AfterDollar,
                (Place::AfterDollar, b'{') => Place::InName,
                (Place::InName, _) if byte != b'}' => Place::InName,
                _ => {
                    end = Ok(index + 1);
                    Place::Outside
                }
            };
        }
        // What follows the end of a piece is shown again.
        if end.is_ok() {
            place = Place::Outside;
        }
        end
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_piece_never_ends_inside_a_property() {
        let pieces = ["a$", "{b", "\nc}é$", "$", "{d$é", "${e"].into_iter().map(|it| Ok(it.into()));
        let cut: Vec<_> = between_properties(Text::new(pieces)).map(Result::unwrap).collect();
        assert_eq!(cut, ["a", "${b\nc}é", "$$", "{d$é", "${e"]);
    }
}
