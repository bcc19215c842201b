//! `<ear>`: a jar with the layout of an enterprise application.

use std::path::{Path, PathBuf};

use rant_engine::{Context, Effects, Element, Error, Nested, Result, Task, bail};
use rant_types::archive::{Contents, ZipFileSet};
use rant_types::resource::Resource;

use super::jar::{Descriptor, JarOptions, JarSource};

const APP_XML: &str = "META-INF/application.xml";

/// Packs an enterprise application, unless the archive is up to date.
#[derive(Element)]
pub(super) struct Ear {
    #[element(flatten)]
    options: JarOptions,
    /// The file that becomes `META-INF/application.xml`. Only an update can do without it.
    app_xml: Option<PathBuf>,
    /// What to pack.
    #[element(nested)]
    sources: Vec<EarSource>,
}

#[derive(Nested)]
enum EarSource {
    /// Modules, whose names get a leading `/`.
    Archives(ZipFileSet),
    /// What to pack.
    #[element(nested)]
    Other(JarSource),
}

impl EarSource {
    fn contents(&self, build: &Context) -> Result<Contents> {
        match self {
            Self::Archives(set) => set.contents_in("/", build),
            Self::Other(source) => source.contents(build),
        }
    }
}

impl Task for Ear {
    fn effects(&self, _: &Context) -> Effects {
        self.options.effects()
    }

    fn warnings(&self, build: &Context) -> Vec<Error> {
        self.options.warnings(self.sources.iter().map(|it| it.contents(build)), build)
    }

    fn run(&self, build: &Context) -> Result<()> {
        let given = self.app_xml.as_deref();
        if let Some(missing) = given.filter(|file| !file.exists()) {
            bail!("Deployment descriptor: {} does not exist.", missing.display());
        }
        let app_xml = given.map(|file| Ok(Contents::of_file(file, APP_XML)));
        let nested = self.sources.iter().map(|source| source.contents(build));
        let sources = app_xml.into_iter().chain(nested);
        self.options.run(sources, AppXml { given, is_added: false }, build)
    }
}

/// Of the files on disk, only the one that `appxml` names counts.
struct AppXml<'a> {
    given: Option<&'a Path>,
    is_added: bool,
}

impl Descriptor for AppXml<'_> {
    const KIND: &'static str = "ear";

    fn admits(&mut self, name: &str, file: &Resource, build: &Context) -> bool {
        if !name.eq_ignore_ascii_case(APP_XML) || file.file().is_none() {
            return true;
        }
        let counts = !self.is_added && file.file() == self.given;
        self.is_added |= counts;
        if !counts {
            build.warn(format_args!(
                "Warning: selected ear files include a {APP_XML} which will be ignored (please use \
                 appxml attribute to ear task)"
            ));
        }
        counts
    }

    fn check(&self) -> Result<()> {
        if self.given.is_none() {
            bail!("appxml attribute is required");
        }
        Ok(())
    }
}
