//! The empty `package-info.class` that marks a `package-info.java` as compiled.

use std::path::PathBuf;

use rant_engine::{At, Context, Error, Result, java_order};
use rant_types::freshness::Derivation;

/// Writes a class for each `package-info.java` that the compiler wrote none for, and gives their files.
pub(super) fn complete(compiled: &[Derivation], build: &Context) -> Result<Vec<PathBuf>> {
    let mut created = Vec::new();
    let mut packages: Vec<_> = compiled
        .iter()
        .filter_map(|it| Some((it.source.name().strip_suffix("/package-info.java")?, it)))
        .collect();
    java_order::as_hash_map(&mut packages, |(package, _)| package);
    for (package, Derivation { source, targets }) in packages {
        for class in targets.iter().filter_map(|target| target.file()) {
            let written = class.metadata().and_then(|it| it.modified()).ok();
            if written < source.modified() {
                build.info(format_args!("Creating empty {}", class.display()));
                let content = rant_classfile::empty_package_info(package).map_err(Error::new)?;
                build.files().create_parents(class).at(class)?;
                build.files().write(class, content).at(class)?;
                created.push(class.to_owned());
            }
        }
    }
    Ok(created)
}
