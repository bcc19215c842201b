//! `<buildnumber>`: counts builds in a file.

use std::path::PathBuf;

use rant_engine::{At, Context, Effects, Element, Error, Result, Task, bail};
use rant_platform::files::is_read_only;
use rant_types::property_file;

use super::propertyfile::{read_if_there, store};
use crate::wording::reason;

const PROPERTY: &str = "build.number";

/// Sets `build.number` to the number in a file, or to 0, and leaves the next number there.
#[derive(Element)]
pub(super) struct BuildNumber {
    /// The property file that holds the number.
    #[element(default = "build.number")]
    file: PathBuf,
}

impl Task for BuildNumber {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none().reads(&self.file).writes(&self.file).sets(PROPERTY)
    }

    fn run(&self, build: &Context) -> Result<()> {
        let name = self.file.display();
        let old = read_if_there(&self.file, build)?;
        if is_read_only(&self.file) {
            bail!("Unable to write to {name}.");
        }
        let entries = property_file::read(old.as_deref().unwrap_or_default(), &name, build)?;
        let (counter, mut entries): (Vec<_>, _) =
            entries.into_iter().map(|it| (it.key, it.value)).partition(|(key, _)| key == PROPERTY);
        let text = counter.first().map_or("0", |(_, value)| value.trim());
        let Ok(number) = text.parse::<i32>() else {
            bail!("{name} contains a non integer build number: {text}");
        };
        entries.push((PROPERTY.to_owned(), (i64::from(number) + 1).to_string()));
        let text = store(Some("Build Number for ANT. Do not edit!"), entries, build)?;
        match build.files().write(&self.file, text) {
            Err(cause) if old.is_none() => {
                let message = format!("{name} doesn't exist and new file can't be created.");
                return Err(Error::new(message).with_help(reason(&cause)));
            }
            written => written.at(&self.file)?,
        }
        build.set_property(PROPERTY, number.to_string())
    }
}
