//! `<war>`: a jar with the layout of a web application.

use std::path::PathBuf;

use rant_engine::{Context, Effects, Element, Error, Nested, Result, Task, bail};
use rant_types::archive::{Contents, ZipFileSet};
use rant_types::resource::Resource;

use super::jar::{Descriptor, JarOptions, JarSource};

const WEB_XML: &str = "WEB-INF/web.xml";

/// Packs a web application, unless the archive is up to date.
#[derive(Element)]
pub(super) struct War {
    #[element(flatten)]
    options: JarOptions,
    /// The file that becomes `WEB-INF/web.xml`.
    web_xml: Option<PathBuf>,
    /// Whether it is an error if a new archive gets no `WEB-INF/web.xml`.
    #[element(default = "true")]
    need_xml_file: bool,
    /// What to pack.
    #[element(nested)]
    sources: Vec<WarSource>,
}

#[derive(Nested)]
enum WarSource {
    /// Files for `WEB-INF/lib`.
    Lib(ZipFileSet),
    /// Files for `WEB-INF/classes`.
    Classes(ZipFileSet),
    /// Files for `WEB-INF`.
    WebInf(ZipFileSet),
    /// What to pack.
    #[element(nested)]
    Other(JarSource),
}

impl WarSource {
    fn contents(&self, build: &Context) -> Result<Contents> {
        match self {
            Self::Lib(set) => set.contents_in("WEB-INF/lib/", build),
            Self::Classes(set) => set.contents_in("WEB-INF/classes/", build),
            Self::WebInf(set) => set.contents_in("WEB-INF/", build),
            Self::Other(source) => source.contents(build),
        }
    }
}

impl Task for War {
    fn effects(&self, _: &Context) -> Effects {
        self.options.effects()
    }

    fn warnings(&self, build: &Context) -> Vec<Error> {
        self.options.warnings(self.sources.iter().map(|it| it.contents(build)), build)
    }

    fn run(&self, build: &Context) -> Result<()> {
        if let Some(missing) = self.web_xml.as_ref().filter(|file| !file.exists()) {
            let help = format!("`webxml` names {}", missing.display());
            return Err(Error::new("Deployment descriptor:  does not exist.").with_help(help));
        }
        let web_xml = self.web_xml.iter().map(|file| Ok(Contents::of_file(file, WEB_XML)));
        let nested = self.sources.iter().map(|source| source.contents(build));
        self.options.run(web_xml.chain(nested), WebXml { war: self, used: None }, build)
    }
}

/// Of the files on disk, only the first `web.xml` counts.
struct WebXml<'a> {
    war: &'a War,
    used: Option<String>,
}

impl Descriptor for WebXml<'_> {
    const KIND: &'static str = "war";

    fn admits(&mut self, name: &str, file: &Resource, build: &Context) -> bool {
        if !name.eq_ignore_ascii_case(WEB_XML) || file.file().is_none() {
            return true;
        }
        let Some(used) = &self.used else {
            self.used = Some(file.to_string());
            return true;
        };
        if *used != file.to_string() {
            build.warn(format_args!(
                "Warning: selected war files include a second {WEB_XML} which will be ignored.\n\
                 The duplicate entry is at {file}\n\
                 The file that will be used is {used}"
            ));
        }
        false
    }

    fn check(&self) -> Result<()> {
        if self.war.need_xml_file && self.used.is_none() {
            bail!("No {WEB_XML} file was added.\nIf this is your intent, set needxmlfile='false' ");
        }
        Ok(())
    }
}
