//! Links to other documentation, and groups of packages.

use std::path::PathBuf;

use rant_engine::{Context, Effects, Element, Result, bail};
use rant_types::http::url;
use rant_types::resource::{file_url, url_effects};

use super::pages::Html;
use super::sources::{Named, list};
use crate::tool::Arguments;

#[derive(Element)]
pub(super) struct Links {
    /// The address of documentation to link to.
    link: Option<String>,
    /// Such an address, a space, and the directory that holds a copy of its `package-list`.
    link_offline: Option<String>,
    /// More documentation to link to.
    #[element(child, name = "link")]
    links: Vec<Link>,
}

/// Documentation to link to.
#[derive(Element, Default)]
struct Link {
    /// Its address, or its place relative to the pages.
    href: Option<String>,
    /// Whether its list of packages is read from elsewhere.
    offline: bool,
    /// The directory that holds that list.
    package_list_loc: Option<PathBuf>,
    /// The address of such a directory.
    package_list_url: Option<String>,
    /// Whether an `href` that names a file in the base directory means that file.
    resolve_link: bool,
}

impl Links {
    /// The tool reads the list of packages of each documentation.
    pub(super) fn effects(&self, build: &Context) -> Effects {
        let fetch = |address: &String| match url::scheme(address) {
            Some(_) => url_effects(address),
            None => Effects::none().reads(Effects::anywhere()),
        };
        let nested = self.links.iter().filter_map(|link| match link.offline {
            true => link.package_list_url.as_ref(),
            false => link.href.as_ref(),
        });
        let copy = self.link_offline.as_ref().and_then(|both| both.split_whitespace().nth(1));
        let copy = Effects::none().reads(copy.map(|place| build.resolve(place)));
        self.link.iter().chain(nested).map(fetch).fold(copy, Effects::and)
    }

    pub(super) fn is_empty(&self) -> bool {
        self.link.is_none() && self.link_offline.is_none() && self.links.is_empty()
    }

    pub(super) fn add_to(&self, to: &mut Arguments, build: &Context) -> Result<()> {
        Link { href: self.link.clone(), ..Link::default() }.add_to(to, build)?;
        if let Some(both) = &self.link_offline {
            let [href, place, ..] = both.split_whitespace().collect::<Vec<_>>()[..] else {
                bail!(
                    "The linkoffline attribute must include a URL and a package-list file \
                     location separated by a space"
                );
            };
            let (href, package_list_loc) = (Some(href.to_owned()), Some(build.resolve(place)));
            Link { href, offline: true, package_list_loc, ..Link::default() }.add_to(to, build)?;
        }
        self.links.iter().try_for_each(|link| link.add_to(to, build))
    }
}

impl Link {
    fn add_to(&self, to: &mut Arguments, build: &Context) -> Result<()> {
        let Some(href) = self.href.as_ref().filter(|href| !href.is_empty()) else { return Ok(()) };
        let file = Some(build.resolve(href)).filter(|file| self.resolve_link && file.exists());
        let address = file.map_or_else(|| href.clone(), |file| file_url(&file));
        let list = match (&self.package_list_loc, &self.package_list_url) {
            _ if !self.offline => {
                to.add(["-link", &address]);
                return Ok(());
            }
            (Some(dir), _)
                if ["package-list", "element-list"].iter().any(|it| dir.join(it).exists()) =>
            {
                file_url(dir)
            }
            (_, Some(url)) => url.clone(),
            (Some(dir), None) => {
                build.verbose(format_args!(
                    "Warning: No package list was found at {}",
                    dir.display()
                ));
                return Ok(());
            }
            (None, None) => bail!(
                "The package list location for link {href} must be provided because the link is offline"
            ),
        };
        to.add(["-linkoffline", &address, &list]);
        Ok(())
    }
}

#[derive(Element)]
pub(super) struct Groups {
    /// Groups of packages for the overview, with commas between them. Each is a title, a space,
    /// and packages with `:` between them.
    group: Option<String>,
    /// More groups.
    #[element(child, name = "group")]
    groups: Vec<Group>,
}

/// Packages that the overview shows together.
#[derive(Element)]
struct Group {
    /// Their heading.
    title: Option<String>,
    /// Their heading, as nested text.
    #[element(child, name = "title")]
    title_text: Option<Html>,
    /// The packages, with `:` or `,` between them. Each may end in `*`.
    packages: Option<String>,
    /// More packages.
    #[element(child)]
    package: Vec<Named>,
}

impl Groups {
    pub(super) fn add_to(&self, to: &mut Arguments) -> Result<()> {
        for (title, packages) in list(&self.group).filter_map(|group| group.split_once(' ')) {
            to.add(["-group", title, packages]);
        }
        for group in &self.groups {
            let Some(title) = Html::or(&group.title_text, &group.title) else {
                bail!("The title and packages must be specified for group elements.");
            };
            let packages = list(&group.packages).chain(group.package.iter().map(Named::name));
            to.add(["-group", title, &packages.collect::<Vec<_>>().join(":")]);
        }
        Ok(())
    }
}
