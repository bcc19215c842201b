//! The class of a `package-info.java` that has no annotations.

use crate::Error;

const TEXT: u8 = 1;
const CLASS: u8 = 7;
const INTERFACE: u16 = 0x0200;

/// An empty `package-info.class` for a package that is written with slashes, such as `org/example`.
///
/// It is a class file of Java 5, laid out as in chapter 4 of the JVM specification.
pub fn empty_package_info(package: &str) -> Result<Vec<u8>, Error> {
    let numbers =
        |numbers: &[u16]| numbers.iter().flat_map(|it| it.to_be_bytes()).collect::<Vec<_>>();
    // The magic number, the version, and one more than the number of constants.
    let mut bytes = numbers(&[0xCAFE, 0xBABE, 0, 49, 7]);
    bytes.extend([CLASS, 0, 5, CLASS, 0, 6]);
    let name = format!("{package}/package-info");
    for text in ["SourceFile", "package-info.java", &name, "java/lang/Object"] {
        bytes.push(TEXT);
        bytes.extend(u16::try_from(text.len()).map_err(|_| Error::NameTooLong)?.to_be_bytes());
        bytes.extend(text.as_bytes());
    }
    // This class and its superclass; no interfaces, fields or methods; a `SourceFile` attribute.
    bytes.extend(numbers(&[INTERFACE, 1, 2, 0, 0, 0, 1, 3, 0, 2, 4]));
    Ok(bytes)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Outline;

    #[test]
    fn is_a_valid_class_of_its_package() {
        let outline = Outline::parse(&empty_package_info("org/example").unwrap()).unwrap();
        assert_eq!(outline.name, "org.example.package-info");
        assert_eq!(outline.parents, ["java.lang.Object"]);
    }

    #[test]
    fn refuses_a_name_that_does_not_fit() {
        assert!(matches!(empty_package_info(&"a".repeat(1 << 16)), Err(Error::NameTooLong)));
    }
}
