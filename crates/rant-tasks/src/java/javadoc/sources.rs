//! The modules, packages and files that `<javadoc>` documents.

use std::fs;
use std::path::PathBuf;

use rant_engine::{Context, Element, Nested, Referenced, Result, bail};
use rant_types::collections::{
    Collection, DirSet, FileSelection, FileSet, Path, ResourceCollection,
};
use rant_types::resource::Resource;

use crate::java::tool::{Arguments, entries, existing, text};

#[derive(Element)]
pub(super) struct Sources {
    /// The roots of the source trees.
    source_path: Option<Path>,
    /// The id of such a path.
    source_path_ref: Option<Referenced<Path>>,
    /// More roots.
    #[element(child, name = "sourcepath")]
    source_paths: Vec<Path>,
    /// The packages in those trees to document, with commas between them; all by default.
    /// `a.*` means `a` and the packages inside it.
    package_names: Option<String>,
    /// One more such package.
    #[element(child)]
    package: Vec<Named>,
    /// The packages in those trees to leave out.
    exclude_package_names: Option<String>,
    /// One more to leave out.
    #[element(child)]
    exclude_package: Vec<Named>,
    /// Whether the folders of version control in those trees are left out.
    #[element(default = "true")]
    default_excludes: bool,
    /// A file that names more packages.
    package_list: Option<String>,
    /// Directories to document as packages.
    #[element(child)]
    package_set: Vec<DirSet>,
    /// Whether a `package.html` is enough to make a package.
    include_no_source_packages: bool,
    /// Files to document, with commas between them.
    source_files: Option<String>,
    /// One more file.
    #[element(child, name = "source")]
    single_files: Vec<SourceFile>,
    /// More files.
    #[element(nested)]
    sets: Vec<Files>,
    /// Modules to document, with commas between them.
    module_names: Option<String>,
    /// One more module.
    #[element(child)]
    module: Vec<Named>,
    /// Where the sources of those modules are.
    module_source_path: Option<Path>,
    /// The id of such a path.
    module_source_path_ref: Option<Referenced<Path>>,
    /// More of that path.
    #[element(child, name = "modulesourcepath")]
    module_source_paths: Vec<Path>,
    /// Where the modules are that the sources require.
    module_path: Option<Path>,
    /// The id of such a path.
    module_path_ref: Option<Referenced<Path>>,
    /// More of the module path.
    #[element(child, name = "modulepath")]
    module_paths: Vec<Path>,
}

/// A package or a module.
#[derive(Element)]
pub(super) struct Named {
    /// Its name.
    name: String,
}

impl Named {
    pub(super) fn name(&self) -> &str {
        self.name.trim()
    }
}

/// A source to document.
#[derive(Element)]
struct SourceFile {
    /// The file.
    file: PathBuf,
}

#[derive(Nested)]
#[expect(clippy::large_enum_variant, reason = "a task has few of these")]
enum Files {
    /// Files to document; the Java ones, unless it has patterns or selectors.
    FileSet(FileSet),
    /// Any collections of files to document.
    SourceFiles(SourceFiles),
}

/// Collections of files.
#[derive(Element)]
struct SourceFiles {
    /// The collections.
    #[element(nested)]
    collections: Vec<Collection>,
}

/// The items of an attribute that has commas between them.
pub(super) fn list(attribute: &Option<String>) -> impl Iterator<Item = &str> {
    attribute.iter().flat_map(|text| text.split(',')).map(str::trim).filter(|it| !it.is_empty())
}

impl Sources {
    pub(super) fn has_package_list(&self) -> bool {
        self.package_list.is_some()
    }

    /// The arguments that say what to document and where that is.
    pub(super) fn arguments(&self, build: &Context) -> Result<Arguments> {
        let trees = entries(&self.source_path, &self.source_path_ref, &self.source_paths, build)?;
        if self.package_list.is_some() && trees.is_none() {
            bail!("sourcePath attribute must be set when specifying packagelist.");
        }
        let mut roots = existing(trees.clone());
        let packages = self.packages(&trees.unwrap_or_default(), &mut roots, build)?;
        let files = self.files(build)?;
        let modules: Vec<_> =
            list(&self.module_names).chain(self.module.iter().map(Named::name)).collect();
        if packages.is_empty()
            && files.is_empty()
            && modules.is_empty()
            && self.package_list.is_none()
        {
            bail!("No source files, no packages and no modules have been specified.");
        }

        let mut to = Arguments::default();
        to.path("-sourcepath", &Path::of(roots).files(build)?);
        to.option("--module", (!modules.is_empty()).then(|| modules.join(",")));
        let required =
            entries(&self.module_path, &self.module_path_ref, &self.module_paths, build)?;
        to.path("--module-path", &required.unwrap_or_default());
        let (path, reference) = (&self.module_source_path, &self.module_source_path_ref);
        let module_sources = entries(path, reference, &self.module_source_paths, build)?;
        to.path("--module-source-path", &module_sources.unwrap_or_default());
        to.add(packages);
        to.add(files.iter().map(|file| text(file)));
        to.add(self.package_list.iter().map(|file| format!("@{file}")));
        Ok(to)
    }

    /// The names of the packages. Each directory that they are found in is added to `roots`.
    fn packages(
        &self,
        trees: &[PathBuf],
        roots: &mut Vec<PathBuf>,
        build: &Context,
    ) -> Result<Vec<String>> {
        let mut scans = Vec::new();
        for set in &self.package_set {
            scans.push((set.dir()?, set.scan(build)?.dirs));
        }
        for tree in trees {
            if tree.is_dir() {
                scans.push((tree, self.package_selection().scan(tree, build)?.dirs));
            } else {
                build.warn(format_args!("Skipping {} since it is no directory.", tree.display()));
            }
        }
        let mut packages = Vec::new();
        for (root, dirs) in scans {
            for dir in dirs.iter().filter(|dir| self.is_package(dir)) {
                if dir.name().is_empty() {
                    build.warn(format_args!(
                        "{} contains source files in the default package, you must specify them \
                         as source files not packages.",
                        root.display()
                    ));
                    continue;
                }
                let name = dir.name().replace('/', ".");
                packages.extend((!packages.contains(&name)).then_some(name));
                roots.push(root.to_owned());
            }
        }
        Ok(packages)
    }

    fn package_selection(&self) -> FileSelection {
        let pattern =
            |name: &str| name.replace('.', "/") + if name.ends_with('*') { "*" } else { "" };
        let mut selection = FileSelection::default();
        selection.default_excludes = self.default_excludes;
        for name in list(&self.package_names).chain(self.package.iter().map(Named::name)) {
            selection.patterns.include(&pattern(name));
        }
        for name in
            list(&self.exclude_package_names).chain(self.exclude_package.iter().map(Named::name))
        {
            selection.patterns.exclude(&pattern(name));
        }
        selection
    }

    fn is_package(&self, dir: &Resource) -> bool {
        let files = dir.file().and_then(|dir| fs::read_dir(dir).ok()).into_iter().flatten();
        files.flatten().map(|file| file.file_name()).any(|name| {
            name.as_encoded_bytes().ends_with(b".java")
                || self.include_no_source_packages && name == "package.html"
        })
    }

    fn files(&self, build: &Context) -> Result<Vec<PathBuf>> {
        let mut found = Vec::new();
        for set in &self.sets {
            match set {
                Files::FileSet(set) => found.append(&mut self.sources_in(set, build)?),
                Files::SourceFiles(SourceFiles { collections }) => {
                    for collection in collections {
                        found.append(&mut match collection.downcast() {
                            Some(set) => self.sources_in(set, build)?,
                            None => collection.resources(build)?,
                        });
                    }
                }
            }
        }
        let mut files: Vec<_> = list(&self.source_files).map(|name| build.resolve(name)).collect();
        files.extend(self.single_files.iter().map(|source| source.file.clone()));
        for resource in &found {
            let Some(file) = resource.file() else {
                bail!("only file system based resources are supported by javadoc");
            };
            files.push(file.to_owned());
        }
        Ok(files)
    }

    fn sources_in(&self, set: &FileSet, build: &Context) -> Result<Vec<Resource>> {
        let mut files = set.resources(build)?;
        if !set.selection().is_restricted() {
            let is_page = |name: &str| name.rsplit('/').next() == Some("package.html");
            files.retain(|file| {
                file.name().ends_with(".java")
                    || self.include_no_source_packages && is_page(file.name())
            });
        }
        Ok(files)
    }
}
