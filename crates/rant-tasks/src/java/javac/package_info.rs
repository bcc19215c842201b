//! The empty `package-info.class` that marks a `package-info.java` as compiled.

use std::fs;

use rant_engine::{At, Context, Error, Result, java_order};
use rant_types::freshness::Derivation;

/// Writes a class for each `package-info.java` that the compiler wrote none for.
pub(super) fn complete(compiled: &[Derivation], build: &Context) -> Result<()> {
    let mut packages: Vec<_> = compiled
        .iter()
        .filter_map(|it| Some((it.source.name().strip_suffix("/package-info.java")?, it)))
        .collect();
    java_order::as_hash_map(&mut packages, |(package, _)| package);
    for (package, Derivation { source, targets }) in packages {
        for class in targets.iter().filter_map(|target| target.file()) {
            let written = fs::metadata(class).and_then(|it| it.modified()).ok();
            if written < source.modified() {
                build.info(format_args!("Creating empty {}", class.display()));
                class.parent().map_or(Ok(()), fs::create_dir_all).at(class)?;
                fs::write(class, empty_interface(package)?).at(class)?;
            }
        }
    }
    Ok(())
}

/// A class file of Java 5, laid out as in chapter 4 of the JVM specification.
fn empty_interface(package: &str) -> Result<Vec<u8>> {
    const TEXT: u8 = 1;
    const CLASS: u8 = 7;
    const INTERFACE: u16 = 0x0200;

    let numbers =
        |numbers: &[u16]| numbers.iter().flat_map(|it| it.to_be_bytes()).collect::<Vec<_>>();
    // The magic number, the version, and one more than the number of constants.
    let mut bytes = numbers(&[0xCAFE, 0xBABE, 0, 49, 7]);
    bytes.extend([CLASS, 0, 5, CLASS, 0, 6]);
    let name = format!("{package}/package-info");
    for text in ["SourceFile", "package-info.java", &name, "java/lang/Object"] {
        bytes.push(TEXT);
        bytes.extend(u16::try_from(text.len()).map_err(Error::new)?.to_be_bytes());
        bytes.extend(text.as_bytes());
    }
    // This class and its superclass; no interfaces, fields or methods; a `SourceFile` attribute.
    bytes.extend(numbers(&[INTERFACE, 1, 2, 0, 0, 0, 1, 3, 0, 2, 4]));
    Ok(bytes)
}
