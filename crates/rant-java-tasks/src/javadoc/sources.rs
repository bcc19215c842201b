//! The modules, packages and files that `<javadoc>` documents.

use std::collections::HashSet;
use std::path::PathBuf;

use rant_engine::{Context, Effects, Element, Nested, Result, bail};
use rant_jvm::fixed_part;
use rant_types::collections::{
    Collection, DirSet, FileSelection, FileSet, Path, PathSetting, ResourceCollection,
};
use rant_types::path_setting;
use rant_types::resource::Resource;

use super::invocation::Subjects;
use crate::search_paths::ModulePath;

#[derive(Element)]
pub(super) struct Sources {
    #[element(flatten)]
    source_path: SourcePath,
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
    #[element(flatten)]
    module_source_path: ModuleSourcePath,
    #[element(flatten)]
    module_path: ModulePath,
}

path_setting! {
    /// The roots of the source trees.
    struct SourcePath("sourcepath", "sourcepathref");

    /// Where the sources of those modules are.
    struct ModuleSourcePath("modulesourcepath", "modulesourcepathref");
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
    /// The files that it names in text, which the task's inputs do not cover.
    pub(super) fn effects(&self, build: &Context) -> Effects {
        let names = list(&self.source_files).chain(self.package_list.as_deref());
        let modules = self.module_source_path.files(build).unwrap_or_default();
        let files =
            names.map(|name| build.resolve(name)).chain(modules.iter().map(|it| fixed_part(it)));
        files.fold(Effects::none(), Effects::reads)
    }

    pub(super) fn has_package_list(&self) -> bool {
        self.package_list.is_some()
    }

    pub(super) fn find(&self, build: &Context) -> Result<Subjects> {
        if self.package_list.is_some() && !self.source_path.is_given() {
            bail!("sourcePath attribute must be set when specifying packagelist.");
        }
        let trees = self.source_path.files(build)?;
        let mut roots = trees.iter().filter(|tree| tree.exists()).cloned().collect();
        let packages = self.packages(&trees, &mut roots, build)?;
        let files = self.files(build)?;
        let modules: Vec<_> = list(&self.module_names)
            .chain(self.module.iter().map(Named::name))
            .map(str::to_owned)
            .collect();
        if packages.is_empty()
            && files.is_empty()
            && modules.is_empty()
            && self.package_list.is_none()
        {
            bail!("No source files, no packages and no modules have been specified.");
        }

        Ok(Subjects {
            source_path: Path::of(roots).files(build)?,
            module_path: self.module_path.files(build)?,
            module_source_path: self.module_source_path.files(build)?,
            modules,
            packages,
            files,
            package_list: self.package_list.clone(),
        })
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
        let (mut packages, mut seen) = (Vec::new(), HashSet::new());
        for (root, dirs) in scans {
            for dir in dirs.iter().filter(|dir| self.is_package(dir, build)) {
                if dir.name().is_empty() {
                    build.warn(format_args!(
                        "{} contains source files in the default package, you must specify them \
                         as source files not packages.",
                        root.display()
                    ));
                    continue;
                }
                let name = dir.name().replace('/', ".");
                if seen.insert(name.clone()) {
                    packages.push(name);
                }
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

    fn is_package(&self, dir: &Resource, build: &Context) -> bool {
        let files =
            dir.file().and_then(|dir| build.files().read_dir(dir).ok()).into_iter().flatten();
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
