//! A manifest as a buildfile writes it.

use rant_archive::manifest::{self as format, Section};
use rant_engine::{Element, Error, Result, bail};

use super::Manifest;

/// The content of a manifest.
#[derive(Element)]
pub struct ManifestElement {
    /// An attribute of the main section.
    #[element(child, name = "attribute")]
    attributes: Vec<AttributeElement>,
    /// A named section.
    #[element(child, name = "section")]
    sections: Vec<SectionElement>,
}

/// What happens when several `Class-Path` attributes meet.
#[derive(Element, Clone, Copy)]
pub struct Merging {
    /// Whether to keep the `Class-Path` of each merged manifest, and not just of the last.
    pub merge_class_path_attributes: bool,
    /// Whether to join several `Class-Path` attributes into one, as the JAR specification demands.
    pub flatten_attributes: bool,
}

/// A name and a value in a manifest.
#[derive(Element)]
struct AttributeElement {
    /// The name.
    #[element(missing = "Attributes must have name and value")]
    name: String,
    /// The value.
    #[element(missing = "Attributes must have name and value")]
    value: String,
}

/// The attributes of one file or package.
#[derive(Element)]
struct SectionElement {
    /// The name of the file or package.
    #[element(missing = "Sections must have a name")]
    name: String,
    /// An attribute of this section.
    #[element(child, name = "attribute")]
    attributes: Vec<AttributeElement>,
}

impl ManifestElement {
    /// The name of each attribute, in any section.
    pub fn attribute_names(&self) -> impl Iterator<Item = &str> {
        let in_sections = self.sections.iter().flat_map(|section| &section.attributes);
        self.attributes.iter().chain(in_sections).map(|attribute| attribute.name.as_str())
    }

    /// The manifest that the element describes.
    pub fn to_manifest(&self) -> Result<Manifest> {
        let mut manifest = format::Manifest::default();
        manifest.main = section(&self.attributes, &mut manifest.warnings)?;
        for SectionElement { name, attributes } in &self.sections {
            manifest.sections.insert(name.clone(), section(attributes, &mut manifest.warnings)?);
        }
        Ok(Manifest(manifest))
    }
}

fn section(attributes: &[AttributeElement], warnings: &mut Vec<String>) -> Result<Section> {
    let mut section = Section::default();
    for AttributeElement { name, value } in attributes {
        if name.eq_ignore_ascii_case("Name") {
            bail!(
                "Specify the section name using the \"name\" attribute of the <section> element \
                 rather than using a \"Name\" manifest attribute"
            );
        }
        warnings.extend(section.add(name, value).map_err(|invalid| {
            Error::new(format_args!("org.apache.tools.ant.taskdefs.ManifestException: {invalid}"))
        })?);
    }
    Ok(section)
}
