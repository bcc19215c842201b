//! What it means for the outside to read a URL or to write a resource.

use rant_engine::Effects;

use super::{Resource, Store};
use crate::url;

/// The effects of reading `address`. A `file:` or `jar:file:` URL needs no connection.
pub fn url_effects(address: &str) -> Effects {
    let has_scheme =
        |address, name| url::scheme(address).is_some_and(|it| it.eq_ignore_ascii_case(name));
    let mut address = address;
    while has_scheme(address, "jar") {
        address = &address["jar:".len()..];
        address = address.split_once("!/").map_or(address, |(archive, _)| archive);
    }
    if has_scheme(address, "file") {
        Effects::none().reads(url::to_file(address))
    } else {
        Effects::none().connects(address)
    }
}

impl Resource {
    /// The effects of [writing](Self::create) it.
    pub fn write_effects(&self) -> Effects {
        match &self.store {
            Store::File { path, .. } => Effects::none().writes(path),
            Store::Other(content) => content.write_effects(),
        }
    }
}

#[cfg(test)]
mod tests {
    use rant_engine::Effect;

    use super::*;

    #[test]
    fn only_a_remote_address_needs_a_connection() {
        let effects = |address| url_effects(address).iter().cloned().collect::<Vec<_>>();
        for local in ["file:/a%20b.jar", "JAR:file:///a b.jar!/c.txt"] {
            assert_eq!(effects(local), [Effect::Reads("/a b.jar".into())]);
        }
        let remote = Effect::Connects("http://localhost/a.jar".into());
        assert_eq!(effects("jar:http://localhost/a.jar!/c.txt"), [remote]);
    }
}
