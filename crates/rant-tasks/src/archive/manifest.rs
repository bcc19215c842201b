//! `<manifest>`: writes or updates a manifest file.

use std::path::PathBuf;

use rant_engine::{Choice, Context, Effects, Element, Error, Result, Task, bail};
use rant_types::charset::Charset;
use rant_types::manifest::{Invalid, Manifest, ManifestElement, Merging};

use crate::wording::reason;

/// Writes a manifest file, unless it says the same already.
#[derive(Element)]
pub(super) struct ManifestTask {
    /// The file to write.
    #[element(missing = "the file attribute is required")]
    file: PathBuf,
    /// Whether to keep what the file says and this task does not.
    #[element(default = "replace")]
    mode: Mode,
    /// The charset that the file is read in. It is always written in UTF-8.
    #[element(default = "UTF-8")]
    encoding: Charset,
    #[element(flatten)]
    merging: Merging,
    #[element(flatten)]
    content: ManifestElement,
}

#[derive(Choice, Clone, Copy, PartialEq, Eq)]
enum Mode {
    Update,
    Replace,
}

impl Task for ManifestTask {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none().reads(&self.file).writes(&self.file)
    }

    fn run(&self, build: &Context) -> Result<()> {
        self.content.attribute_names().try_for_each(check_name)?;
        let given = self.content.to_manifest()?;
        for warning in given.warnings() {
            build.warn(format_args!("Manifest warning: {warning}"));
        }
        let old = self.file.exists().then(|| self.read(build));
        let mut manifest = Manifest::standard();
        if let Some(old) = old.clone().filter(|_| self.mode == Mode::Update) {
            manifest.merge(old?, self.merging.merge_class_path_attributes);
        }
        manifest.merge(given, self.merging.merge_class_path_attributes);
        if old.is_some_and(|old| old.is_ok_and(|old| manifest.says_the_same_as(&old))) {
            build.verbose("Manifest has not changed, do not recreate");
            return Ok(());
        }
        self.write(&manifest, build).map_err(|cause| {
            Error::new(format_args!("Failed to write {}", self.file.display()))
                .with_help(reason(&cause))
        })
    }
}

impl ManifestTask {
    fn read(&self, build: &Context) -> Result<Manifest> {
        let file = self.file.display();
        let bytes = build.files().read(&self.file).map_err(|cause| {
            Error::new(format_args!("Failed to read {file}")).with_help(reason(&cause))
        })?;
        self.encoding.decode_saved(&bytes).parse().map_err(|why: Invalid| {
            Error::new(format_args!("Existing manifest {file} is invalid"))
                .with_help(why.to_string())
        })
    }

    fn write(&self, manifest: &Manifest, build: &Context) -> std::io::Result<()> {
        let text =
            manifest.to_text(self.merging.flatten_attributes).map_err(std::io::Error::other)?;
        build.files().create_parents(&self.file)?;
        build.files().write(&self.file, text)
    }
}

fn check_name(name: &str) -> Result<()> {
    if let Some(first) = name.chars().next().filter(|first| matches!(first, '-' | '_')) {
        bail!("Manifest attribute names must not start with '{first}'.");
    }
    match name.chars().find(|it| !it.is_ascii_alphanumeric() && !matches!(it, '-' | '_')) {
        Some(other) => bail!("Manifest attribute names must not contain '{other}'"),
        None => Ok(()),
    }
}
