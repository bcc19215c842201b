//! What `rant-types` 0.1.0 offers.

#[rustfmt::skip]
fn uses() {
    { use rant_types::{archive, charset, collections, comparators, conditions, digest, filters, formats, freshness, http, input, log, manifest, mappers, output, path_setting, patterns, printable_resource, process, property_file, regex, register, resource, scratch, selectors, text}; }
    { use rant_types::archive::{Compression, Contents, Encoder, Mode, NameEncoding, Origin, Placement, TarFileSet, TarSettings, ZipFileSet, ZipIndex, only_archive, tar, zip}; }
    { use rant_types::archive::tar::{LongNames, NAME_FIELD, Owner, TarEntry, TarWriter, read_each}; }
    { use rant_types::archive::tar::LongNames::{Gnu, Posix, Truncate}; }
    { use rant_types::archive::zip::{Data, DosTime, Method, Naming, NewEntry, UnicodeFields, Zip64Mode, ZipEntry, ZipIndex, ZipMember, ZipWriter}; }
    { use rant_types::archive::zip::Method::{Deflated, Other, Stored}; }
    { use rant_types::archive::zip::UnicodeFields::{Always, Never, NotEncodeable}; }
    { use rant_types::archive::zip::Zip64Mode::{Always, AsNeeded, Never}; }
    { use rant_types::archive::zip::Data::{Bytes, Directory, Resource}; }
    { use rant_types::archive::Compression::{Bzip2, Gzip, None, Xz}; }
    { use rant_types::archive::Origin::{Archive, Directory, Other}; }
    { use rant_types::charset::{Charset}; }
    { use rant_types::collections::{Collection, DirSet, FileList, FileSelection, FileSet, NameFilter, Path, PathSetting, PropertySet, ResourceCollection, Resources, Scan, Union, Wanted, all_resources, remove_duplicates}; }
    { use rant_types::collections::Wanted::{Both, Dir, File}; }
    { use rant_types::comparators::{Comparator, Comparison}; }
    { use rant_types::comparators::Comparison::{Equal, Ge, Greater, Le, Less, Ne}; }
    { use rant_types::conditions::{Condition, OneCondition, contains, is_family, is_reference, resource_contains, same_content}; }
    { use rant_types::digest::{Algorithm, Digester, from_hex, hex}; }
    { use rant_types::filters::{Adjustment, Filter, FilterChain, FilterSet, Filtering, FixCrLf, LineEnding, StringFilter, Token, TokenRewrite, Tokenizer, Tokens}; }
    { use rant_types::filters::Adjustment::{Add, AsIs, Remove}; }
    { use rant_types::filters::LineEnding::{AsIs, Cr, CrLf, Lf}; }
    { use rant_types::formats::{DateFormat, DateUnit, DecimalFormat, Locale, TimeUnit, Zone, parse_date_time}; }
    { use rant_types::formats::DateUnit::{Day, Hour, Millisecond, Minute, Month, Second, Week, Year}; }
    { use rant_types::freshness::{Derivation, GRANULARITY, is_out_of_date, millis, out_of_date, warn_of_future}; }
    { use rant_types::http::{Redirect, Request, Response, open, url}; }
    { use rant_types::http::url::{escape, join, path, scheme, to_file}; }
    { use rant_types::input::{Input, InputHandler, Question}; }
    { use rant_types::log::{Label, labelled, lines, unlabelled}; }
    { use rant_types::manifest::{Invalid, MANIFEST_NAME, Manifest, ManifestElement, Merging}; }
    { use rant_types::manifest::Invalid::{LongName, NoSeparator, Repeated, StrayContinuation, Unnamed}; }
    { use rant_types::mappers::{GenericMapper, Mapper, Mapping}; }
    { use rant_types::output::{AtomicFile, write}; }
    { use rant_types::patterns::{DefaultExcludes, Pattern, PatternSet, Patterns, Wildcard}; }
    { use rant_types::process::{Arg, Captured, Children, EnvVar, Environment, Execution, Exit, Failure, Redirection, Sink, Streams, all_args, for_each_line, split_line}; }
    { use rant_types::process::Failure::{NotStarted, Stream}; }
    { use rant_types::property_file::{Entry, Layout, parse, read, read_xml, resolve, store}; }
    { use rant_types::regex::{Flags, Regex, RegexpElement, Replacement, Substitution}; }
    { use rant_types::resource::{Content, Reader, Resource, SingleResource, Stat, file_url, java_compare, plays_resource}; }
    { use rant_types::scratch::{directory_in}; }
    { use rant_types::selectors::{FileSelector, ResourceSelector}; }
    { use rant_types::text::{Text, java_trim, split_line_ending}; }
    { fn f(a: impl std::io::Read, b: rant_types::archive::NameEncoding, c: impl FnMut(&rant_types::archive::tar::TarEntry, &mut dyn std::io::Read) -> std::io::Result<()>) { let _: std::io::Result<()> = rant_types::archive::tar::read_each(a, b, c); } }
    { fn f<W: std::io::Write>(a: W, b: rant_types::archive::NameEncoding, c: rant_types::archive::tar::LongNames) { let _: rant_types::archive::tar::TarWriter<W> = <rant_types::archive::tar::TarWriter<W>>::new(a, b, c); } }
    { fn f<W: std::io::Write>(a: &mut rant_types::archive::tar::TarWriter<W>, b: &rant_types::archive::tar::TarEntry, c: impl std::io::Read) { let _: std::io::Result<()> = <rant_types::archive::tar::TarWriter<W>>::add(a, b, c); } }
    { fn f<W: std::io::Write>(a: rant_types::archive::tar::TarWriter<W>) { let _: std::io::Result<W> = <rant_types::archive::tar::TarWriter<W>>::finish(a); } }
    { fn f(a: &rant_types::archive::tar::TarEntry) { let _: &String = &a.name; } }
    { fn f(a: &rant_types::archive::tar::TarEntry) { let _: &u64 = &a.size; } }
    { fn f(a: &rant_types::archive::tar::TarEntry) { let _: &std::time::SystemTime = &a.modified; } }
    { fn f(a: &rant_types::archive::tar::TarEntry) { let _: &u32 = &a.mode; } }
    { fn f(a: &rant_types::archive::tar::TarEntry) { let _: &rant_types::archive::tar::Owner = &a.owner; } }
    { fn f(a: &rant_types::archive::tar::TarEntry) { let _: &bool = &a.is_link; } }
    { fn f(a: &rant_types::archive::tar::TarEntry) { let _: bool = <rant_types::archive::tar::TarEntry>::is_dir(a); } }
    { fn f(a: &rant_types::archive::tar::Owner) { let _: &String = &a.user; } }
    { fn f(a: &rant_types::archive::tar::Owner) { let _: &String = &a.group; } }
    { fn f(a: &rant_types::archive::tar::Owner) { let _: &u64 = &a.uid; } }
    { fn f(a: &rant_types::archive::tar::Owner) { let _: &u64 = &a.gid; } }
    { fn f(a: &rant_types::archive::zip::Naming) { let _: &rant_types::archive::NameEncoding = &a.encoding; } }
    { fn f(a: &rant_types::archive::zip::Naming) { let _: &bool = &a.use_language_encoding_flag; } }
    { fn f(a: &rant_types::archive::zip::Naming) { let _: &bool = &a.fallback_to_utf8; } }
    { fn f(a: &rant_types::archive::zip::Naming) { let _: &rant_types::archive::zip::UnicodeFields = &a.create_unicode_extra_fields; } }
    { fn f(a: &rant_types::archive::zip::ZipEntry) { let _: &String = &a.name; } }
    { fn f(a: &rant_types::archive::zip::ZipEntry) { let _: &u64 = &a.size; } }
    { fn f(a: &rant_types::archive::zip::ZipEntry) { let _: &u64 = &a.compressed_size; } }
    { fn f(a: &rant_types::archive::zip::ZipEntry) { let _: &rant_types::archive::zip::Method = &a.method; } }
    { fn f(a: &rant_types::archive::zip::ZipEntry) { let _: &u32 = &a.crc; } }
    { fn f(a: &rant_types::archive::zip::ZipEntry) { let _: &u32 = &a.mode; } }
    { fn f(a: &rant_types::archive::zip::ZipEntry) { let _: bool = <rant_types::archive::zip::ZipEntry>::is_dir(a); } }
    { fn f(a: &rant_types::archive::zip::ZipEntry, b: &jiff::tz::TimeZone) { let _: Option<std::time::SystemTime> = <rant_types::archive::zip::ZipEntry>::modified(a, b); } }
    { fn f(a: &rant_types::archive::zip::ZipEntry) { let _: Vec<u8> = <rant_types::archive::zip::ZipEntry>::lasting_extra_fields(a); } }
    { fn f(a: &std::path::Path, b: &rant_engine::Context) { let _: std::io::Result<std::sync::Arc<rant_types::archive::zip::ZipIndex>> = <rant_types::archive::zip::ZipIndex>::of(a, b); } }
    { fn f(a: &std::path::Path) { let _: std::io::Result<rant_types::archive::zip::ZipIndex> = <rant_types::archive::zip::ZipIndex>::read(a); } }
    { fn f(a: &std::path::Path, b: rant_types::archive::NameEncoding, c: &rant_engine::Context) { let _: std::io::Result<std::sync::Arc<rant_types::archive::zip::ZipIndex>> = <rant_types::archive::zip::ZipIndex>::encoded(a, b, c); } }
    { fn f(a: &std::path::Path, b: rant_types::archive::NameEncoding, c: bool) { let _: std::io::Result<rant_types::archive::zip::ZipIndex> = <rant_types::archive::zip::ZipIndex>::read_with(a, b, c); } }
    { fn f(a: &rant_types::archive::zip::ZipIndex) { let _: &std::path::Path = <rant_types::archive::zip::ZipIndex>::path(a); } }
    { fn f(a: &rant_types::archive::zip::ZipIndex) { let _: &[rant_types::archive::zip::ZipEntry] = <rant_types::archive::zip::ZipIndex>::entries(a); } }
    { fn f(a: &rant_types::archive::zip::ZipIndex, b: &str) { let _: Option<&rant_types::archive::zip::ZipEntry> = <rant_types::archive::zip::ZipIndex>::entry(a, b); } }
    { fn f(a: &rant_types::archive::zip::ZipIndex, b: &str) { let _: Option<&rant_types::archive::zip::ZipEntry> = <rant_types::archive::zip::ZipIndex>::last_entry(a, b); } }
    { fn f(a: &rant_types::archive::zip::ZipIndex, b: &rant_types::archive::zip::ZipEntry) { let _: std::io::Result<rant_types::resource::Reader> = <rant_types::archive::zip::ZipIndex>::open(a, b); } }
    { fn f(a: &std::sync::Arc<rant_types::archive::zip::ZipIndex>) { let _ = <rant_types::archive::zip::ZipMember>::all(a); } }
    { fn f(a: &std::sync::Arc<rant_types::archive::zip::ZipIndex>, b: &str) { let _: Option<rant_types::resource::Resource> = <rant_types::archive::zip::ZipMember>::find(a, b); } }
    { fn f(a: &rant_types::archive::zip::ZipMember) { let _: &rant_types::archive::zip::ZipEntry = <rant_types::archive::zip::ZipMember>::entry(a); } }
    { fn f(a: std::time::SystemTime, b: &jiff::tz::TimeZone) { let _: rant_types::archive::zip::DosTime = <rant_types::archive::zip::DosTime>::floor(a, b); } }
    { fn f(a: std::time::SystemTime, b: &jiff::tz::TimeZone) { let _: rant_types::archive::zip::DosTime = <rant_types::archive::zip::DosTime>::ceiling(a, b); } }
    { fn f(a: &rant_types::archive::zip::NewEntry) { let _: &String = &a.name; } }
    { fn f(a: &rant_types::archive::zip::NewEntry) { let _: &rant_types::archive::zip::Data = &a.data; } }
    { fn f(a: &rant_types::archive::zip::NewEntry) { let _: &rant_types::archive::zip::DosTime = &a.modified; } }
    { fn f(a: &rant_types::archive::zip::NewEntry) { let _: &u32 = &a.mode; } }
    { fn f(a: &rant_types::archive::zip::NewEntry) { let _: &bool = &a.deflate; } }
    { fn f(a: &rant_types::archive::zip::NewEntry) { let _: &Vec<u8> = &a.extra; } }
    { fn f<'a>(a: &rant_types::archive::zip::ZipWriter<'a>) { let _: &&'a rant_types::archive::zip::Naming = &a.naming; } }
    { fn f<'a>(a: &rant_types::archive::zip::ZipWriter<'a>) { let _: &Option<u32> = &a.level; } }
    { fn f<'a>(a: &rant_types::archive::zip::ZipWriter<'a>) { let _: &rant_types::archive::zip::Zip64Mode = &a.zip64; } }
    { fn f<'a>(a: &rant_types::archive::zip::ZipWriter<'a>) { let _: &&'a str = &a.comment; } }
    { fn f<'a>(a: &rant_types::archive::zip::ZipWriter<'a>) { let _: &&'a rant_engine::Context = &a.build; } }
    { fn f(a: &rant_types::archive::zip::ZipWriter<'_>, b: &[rant_types::archive::zip::NewEntry], c: impl std::io::Write + std::io::Seek) { let _: std::io::Result<()> = <rant_types::archive::zip::ZipWriter<'_>>::write(a, b, c); } }
    { fn f(a: rant_types::archive::Compression, b: rant_types::resource::Reader) { let _: std::io::Result<rant_types::resource::Reader> = <rant_types::archive::Compression>::decoder(a, b); } }
    { fn f<W: std::io::Write>(a: rant_types::archive::Compression, b: W) { let _: std::io::Result<rant_types::archive::Encoder<W>> = <rant_types::archive::Compression>::encoder::<W>(a, b); } }
    { fn f<W: std::io::Write>(a: rant_types::archive::Encoder<W>) { let _: std::io::Result<W> = <rant_types::archive::Encoder<W>>::finish(a); } }
    { fn f(a: &rant_types::archive::Contents) { let _: &Vec<rant_types::resource::Resource> = &a.dirs; } }
    { fn f(a: &rant_types::archive::Contents) { let _: &Vec<rant_types::resource::Resource> = &a.files; } }
    { fn f(a: &rant_types::archive::Contents) { let _: &rant_types::archive::Origin = &a.origin; } }
    { fn f(a: &rant_types::archive::Contents) { let _: &rant_types::archive::Placement = &a.placement; } }
    { fn f(a: &rant_types::archive::Contents) { let _: &rant_types::archive::TarSettings = &a.tar; } }
    { fn f(a: &dyn rant_types::collections::ResourceCollection, b: &rant_engine::Context) { let _: rant_engine::Result<rant_types::archive::Contents> = <rant_types::archive::Contents>::of(a, b); } }
    { fn f(a: &std::path::Path, b: rant_types::archive::NameEncoding, c: &rant_engine::Context) { let _: rant_engine::Result<rant_types::archive::Contents> = <rant_types::archive::Contents>::of_zip(a, b, c); } }
    { fn f(a: &std::path::Path, b: &str) { let _: rant_types::archive::Contents = <rant_types::archive::Contents>::of_file(a, b); } }
    { fn f(a: &rant_types::archive::Contents, b: &rant_types::resource::Resource) { let _: Option<u32> = <rant_types::archive::Contents>::old_mode(a, b); } }
    { fn f(a: &rant_types::archive::TarFileSet, b: &rant_engine::Context) { let _: rant_engine::Result<rant_types::archive::Contents> = <rant_types::archive::TarFileSet>::contents(a, b); } }
    { fn f(a: &rant_types::archive::ZipFileSet, b: &rant_engine::Context) { let _: rant_engine::Result<rant_types::archive::Contents> = <rant_types::archive::ZipFileSet>::contents(a, b); } }
    { fn f(a: &rant_types::archive::ZipFileSet, b: &str, c: &rant_engine::Context) { let _: rant_engine::Result<rant_types::archive::Contents> = <rant_types::archive::ZipFileSet>::contents_in(a, b, c); } }
    { fn f(a: &[rant_types::collections::Collection], b: &rant_engine::Context) { let _: rant_engine::Result<Option<rant_types::resource::Resource>> = rant_types::archive::only_archive(a, b); } }
    let _ = <rant_types::archive::NameEncoding>::UTF_8;
    let _ = <rant_types::archive::Mode>::DIRECTORY;
    let _ = <rant_types::archive::Mode>::FILE;
    { fn f(a: &rant_types::archive::Placement) { let _: &str = <rant_types::archive::Placement>::prefix(a); } }
    { fn f(a: &rant_types::archive::Placement) { let _: Option<&str> = <rant_types::archive::Placement>::fullpath(a); } }
    { fn f(a: &rant_types::archive::Placement, b: &str, c: bool) { let _: String = <rant_types::archive::Placement>::name_for(a, b, c); } }
    { fn f(a: &rant_types::archive::Placement, b: Option<u32>, c: bool) { let _: u32 = <rant_types::archive::Placement>::mode_for(a, b, c); } }
    { fn f(a: &rant_types::archive::TarSettings) { let _: &bool = &a.preserve_leading_slashes; } }
    { fn f(a: &rant_types::archive::TarSettings, b: &rant_types::resource::Resource) { let _: rant_types::archive::tar::Owner = <rant_types::archive::TarSettings>::owner_of(a, b); } }
    { fn f(a: rant_types::charset::Charset, b: &[u8]) { let _: String = <rant_types::charset::Charset>::decode_saved(a, b); } }
    { fn f(a: rant_types::charset::Charset, b: &[u8], c: impl std::fmt::Display, d: &rant_engine::Context) { let _: String = <rant_types::charset::Charset>::read_saved(a, b, c, d); } }
    let _ = <rant_types::charset::Charset>::UTF_8;
    let _ = <rant_types::charset::Charset>::LATIN_1;
    let _ = <rant_types::charset::Charset>::ASCII;
    { fn f(a: &str) { let _: rant_engine::Result<rant_types::charset::Charset> = <rant_types::charset::Charset>::named(a); } }
    { fn f(a: rant_types::charset::Charset) { let _: &'static str = <rant_types::charset::Charset>::name(a); } }
    { fn f(a: rant_types::charset::Charset, b: &[u8]) { let _: String = <rant_types::charset::Charset>::decode(a, b); } }
    { fn f(a: rant_types::charset::Charset, b: &str) { let _: Vec<u8> = <rant_types::charset::Charset>::encode(a, b); } }
    { fn f(a: rant_types::charset::Charset, b: impl std::io::Read + Send + 'static) { let _: rant_types::text::Text = <rant_types::charset::Charset>::decoding(a, b); } }
    { fn f(a: rant_types::charset::Charset, b: rant_types::text::Text) { let _: rant_types::resource::Reader = <rant_types::charset::Charset>::encoding(a, b); } }
    { fn f(a: &rant_types::collections::FileList) { let _: &std::path::Path = <rant_types::collections::FileList>::dir(a); } }
    { fn f(a: &rant_types::collections::FileList) { let _ = <rant_types::collections::FileList>::names(a); } }
    { fn f(a: &rant_types::collections::DirSet) { let _: rant_engine::Result<&std::path::Path> = <rant_types::collections::DirSet>::dir(a); } }
    { fn f(a: &rant_types::collections::DirSet, b: &rant_engine::Context) { let _: rant_engine::Result<rant_types::collections::Scan> = <rant_types::collections::DirSet>::scan(a, b); } }
    { fn f(a: std::path::PathBuf, b: rant_types::collections::FileSelection) { let _: rant_types::collections::FileSet = <rant_types::collections::FileSet>::new(a, b); } }
    { fn f(a: &rant_types::collections::FileSet) { let _: rant_engine::Result<&std::path::Path> = <rant_types::collections::FileSet>::dir(a); } }
    { fn f(a: &rant_types::collections::FileSet) { let _: bool = <rant_types::collections::FileSet>::error_on_missing_dir(a); } }
    { fn f(a: &rant_types::collections::FileSet) { let _: rant_types::collections::FileSelection = <rant_types::collections::FileSet>::selection(a); } }
    { fn f(a: &rant_types::collections::FileSet, b: &rant_engine::Context) { let _: rant_engine::Result<rant_types::collections::Scan> = <rant_types::collections::FileSet>::scan(a, b); } }
    { fn f(a: &str, b: &rant_engine::Context) { let _: rant_types::collections::Path = <rant_types::collections::Path>::parse(a, b); } }
    { fn f(a: &str) { let _ = <rant_types::collections::Path>::split(a); } }
    { fn f(a: impl IntoIterator<Item = std::path::PathBuf>) { let _: rant_types::collections::Path = <rant_types::collections::Path>::of(a); } }
    { fn f(a: impl IntoIterator<Item = rant_types::collections::Path>) { let _: rant_types::collections::Path = <rant_types::collections::Path>::concat(a); } }
    { fn f(a: &rant_types::collections::Path, b: &rant_engine::Context) { let _: rant_engine::Result<Vec<std::path::PathBuf>> = <rant_types::collections::Path>::files(a, b); } }
    { fn f(a: &[std::path::PathBuf]) { let _: String = <rant_types::collections::Path>::join(a); } }
    { fn f<S: rant_types::collections::PathSetting>(a: &S) { let _: Vec<&rant_types::collections::Path> = <S as rant_types::collections::PathSetting>::parts(a); } }
    { fn f<S: rant_types::collections::PathSetting>(a: &S) { let _: bool = <S as rant_types::collections::PathSetting>::is_given(a); } }
    { fn f<S: rant_types::collections::PathSetting>(a: &S, b: &rant_engine::Context) { let _: rant_engine::Result<Vec<std::path::PathBuf>> = <S as rant_types::collections::PathSetting>::files(a, b); } }
    { fn f<S: rant_types::collections::PathSetting>(a: &S, b: &rant_engine::Context) { let _: rant_engine::Result<Vec<std::path::PathBuf>> = <S as rant_types::collections::PathSetting>::existing(a, b); } }
    impl rant_types::collections::PathSetting for super::Outside { fn parts(&self) -> Vec<&rant_types::collections::Path> { panic!() } }
    { fn f(a: &rant_types::collections::PropertySet, b: &rant_engine::Context) { let _: rant_engine::Result<std::collections::BTreeMap<String, std::sync::Arc<str>>> = <rant_types::collections::PropertySet>::properties(a, b); } }
    { fn f(a: &rant_types::collections::FileSelection) { let _: &rant_types::patterns::PatternSet = &a.patterns; } }
    { fn f(a: &rant_types::collections::FileSelection) { let _: &bool = &a.default_excludes; } }
    { fn f(a: &rant_types::collections::FileSelection) { let _: &bool = &a.case_sensitive; } }
    { fn f(a: &rant_types::collections::FileSelection) { let _: &bool = &a.follow_symlinks; } }
    { fn f(a: &rant_types::collections::FileSelection) { let _: &Vec<std::sync::Arc<dyn rant_types::selectors::FileSelector>> = &a.selectors; } }
    { fn f(a: rant_types::collections::FileSelection, b: &str) { let _: rant_types::collections::FileSelection = <rant_types::collections::FileSelection>::including(a, b); } }
    { fn f(a: &rant_types::collections::FileSelection) { let _: bool = <rant_types::collections::FileSelection>::is_restricted(a); } }
    { fn f(a: &rant_types::collections::FileSelection, b: &rant_engine::Context) { let _: rant_engine::Result<rant_types::collections::NameFilter> = <rant_types::collections::FileSelection>::name_filter(a, b); } }
    { fn f(a: &rant_types::collections::FileSelection, b: &rant_types::resource::Resource, c: &rant_engine::Context) { let _: rant_engine::Result<bool> = <rant_types::collections::FileSelection>::selects(a, b, c); } }
    { fn f(a: &rant_types::collections::FileSelection, b: &std::path::Path, c: &rant_engine::Context) { let _: rant_engine::Result<rant_types::collections::Scan> = <rant_types::collections::FileSelection>::scan(a, b, c); } }
    { fn f(a: &rant_types::collections::NameFilter, b: &str) { let _: bool = <rant_types::collections::NameFilter>::matches(a, b); } }
    { fn f(a: &rant_types::collections::Scan) { let _: &Vec<rant_types::resource::Resource> = &a.files; } }
    { fn f(a: &rant_types::collections::Scan) { let _: &Vec<rant_types::resource::Resource> = &a.dirs; } }
    { fn f(a: &rant_types::collections::Scan) { let _: &Vec<std::path::PathBuf> = &a.unfollowed_links; } }
    { fn f(a: &rant_types::collections::Scan) { let _: &bool = &a.is_everything; } }
    { fn f(a: rant_types::collections::Wanted, b: &rant_types::resource::Resource) { let _: bool = <rant_types::collections::Wanted>::admits(a, b); } }
    { fn f(a: rant_types::collections::Wanted, b: rant_types::collections::Scan) { let _: Vec<rant_types::resource::Resource> = <rant_types::collections::Wanted>::of(a, b); } }
    { fn f<S: rant_types::collections::ResourceCollection>(a: &S, b: &rant_engine::Context) { let _: rant_engine::Result<Vec<rant_types::resource::Resource>> = <S as rant_types::collections::ResourceCollection>::resources(a, b); } }
    { fn f<S: rant_types::collections::ResourceCollection>(a: &S) { let _: Option<&rant_types::collections::FileSet> = <S as rant_types::collections::ResourceCollection>::as_file_set(a); } }
    { struct Own; impl rant_types::collections::ResourceCollection for Own { fn resources(&self, _: &rant_engine::Context) -> rant_engine::Result<Vec<rant_types::resource::Resource>> { panic!() } } }
    { fn f(a: &[rant_types::collections::Collection], b: &rant_engine::Context) { let _: rant_engine::Result<Vec<rant_types::resource::Resource>> = rant_types::collections::all_resources(a, b); } }
    { fn f(a: Vec<rant_types::resource::Resource>) { let _: Vec<rant_types::resource::Resource> = rant_types::collections::remove_duplicates(a); } }
    { fn f<S: rant_types::comparators::Comparator>(a: &S, b: &rant_types::resource::Resource, c: &rant_types::resource::Resource, d: &rant_engine::Context) { let _: rant_engine::Result<std::cmp::Ordering> = <S as rant_types::comparators::Comparator>::compare(a, b, c, d); } }
    impl rant_types::comparators::Comparator for super::Outside { fn compare(&self, _: &rant_types::resource::Resource, _: &rant_types::resource::Resource, _: &rant_engine::Context) -> rant_engine::Result<std::cmp::Ordering> { panic!() } }
    { fn f(a: rant_types::comparators::Comparison, b: std::cmp::Ordering) { let _: bool = <rant_types::comparators::Comparison>::holds(a, b); } }
    { fn f(a: &rant_types::resource::Resource, b: &str, c: bool, d: &rant_engine::Context) { let _: rant_engine::Result<bool> = rant_types::conditions::resource_contains(a, b, c, d); } }
    { fn f(a: &rant_types::resource::Resource, b: &rant_types::resource::Resource, c: bool, d: &rant_engine::Context) { let _: rant_engine::Result<bool> = rant_types::conditions::same_content(a, b, c, d); } }
    { fn f(a: &rant_types::conditions::OneCondition, b: &str, c: &rant_engine::Context) { let _: rant_engine::Result<bool> = <rant_types::conditions::OneCondition>::holds(a, b, c); } }
    { fn f(a: &str) { let _: rant_engine::Result<bool> = rant_types::conditions::is_family(a); } }
    { fn f(a: &str, b: &str, c: bool) { let _: bool = rant_types::conditions::contains(a, b, c); } }
    { fn f(a: &str, b: Option<&str>, c: &rant_engine::Context) { let _: bool = rant_types::conditions::is_reference(a, b, c); } }
    { fn f<S: rant_types::conditions::Condition>(a: &S, b: &rant_engine::Context) { let _: rant_engine::Result<bool> = <S as rant_types::conditions::Condition>::holds(a, b); } }
    impl rant_types::conditions::Condition for super::Outside { fn holds(&self, _: &rant_engine::Context) -> rant_engine::Result<bool> { panic!() } }
    { fn f(a: &str) { let _: rant_engine::Result<rant_types::digest::Algorithm> = <rant_types::digest::Algorithm>::named(a); } }
    { fn f(a: rant_types::digest::Algorithm) { let _: rant_types::digest::Digester = <rant_types::digest::Algorithm>::start(a); } }
    { fn f(a: &mut rant_types::digest::Digester, b: &[u8]) { <rant_types::digest::Digester>::update(a, b); } }
    { fn f(a: rant_types::digest::Digester) { let _: Vec<u8> = <rant_types::digest::Digester>::finish(a); } }
    { fn f(a: &[u8]) { let _: String = rant_types::digest::hex(a); } }
    { fn f(a: &str) { let _: Option<Vec<u8>> = rant_types::digest::from_hex(a); } }
    { fn f(a: &rant_types::filters::FixCrLf) { let _: &Option<rant_types::filters::LineEnding> = &a.eol; } }
    { fn f(a: &rant_types::filters::FixCrLf, b: rant_types::text::Text) { let _: rant_types::text::Text = <rant_types::filters::FixCrLf>::fix(a, b); } }
    { fn f(a: rant_types::filters::LineEnding) { let _: &'static str = <rant_types::filters::LineEnding>::as_str(a); } }
    { fn f(a: &rant_engine::Context) { let _: rant_types::filters::FilterSet = <rant_types::filters::FilterSet>::global(a); } }
    { fn f(a: &std::path::Path, b: &rant_engine::Context) { let _: rant_engine::Result<Vec<(String, String)>> = <rant_types::filters::FilterSet>::read_file(a, b); } }
    { fn f(a: String, b: String, c: &rant_engine::Context) { <rant_types::filters::FilterSet>::add_global(a, b, c); } }
    { fn f(a: &rant_types::filters::FilterSet, b: &rant_engine::Context) { let _: rant_engine::Result<bool> = <rant_types::filters::FilterSet>::is_empty(a, b); } }
    { fn f(a: &rant_types::filters::FilterSet, b: rant_types::text::Text, c: &rant_engine::Context) { let _: rant_engine::Result<rant_types::text::Text> = <rant_types::filters::FilterSet>::apply(a, b, c); } }
    { fn f(a: &rant_types::filters::FilterSet, b: &rant_engine::Context) { let _: rant_engine::Result<std::sync::Arc<std::collections::HashMap<String, String>>> = <rant_types::filters::FilterSet>::tokens(a, b); } }
    { fn f<S: rant_types::filters::StringFilter>(a: std::sync::Arc<S>, b: &rant_engine::Context) { let _: rant_engine::Result<rant_types::filters::TokenRewrite> = <S as rant_types::filters::StringFilter>::start(a, b); } }
    impl rant_types::filters::StringFilter for super::Outside { fn start(self: std::sync::Arc<Self>, _: &rant_engine::Context) -> rant_engine::Result<rant_types::filters::TokenRewrite> { panic!() } }
    { fn f(a: &rant_types::filters::Token) { let _: &String = &a.text; } }
    { fn f(a: &rant_types::filters::Token) { let _: &String = &a.delimiter; } }
    { fn f<S: rant_types::filters::Tokenizer>(a: std::sync::Arc<S>, b: rant_types::text::Text, c: &rant_engine::Context) { let _: rant_engine::Result<rant_types::filters::Tokens> = <S as rant_types::filters::Tokenizer>::split(a, b, c); } }
    impl rant_types::filters::Tokenizer for super::Outside { fn split(self: std::sync::Arc<Self>, _: rant_types::text::Text, _: &rant_engine::Context) -> rant_engine::Result<rant_types::filters::Tokens> { panic!() } }
    { fn f<S: rant_types::filters::Filter>(a: std::sync::Arc<S>, b: rant_types::text::Text, c: &rant_engine::Context) { let _: rant_engine::Result<rant_types::text::Text> = <S as rant_types::filters::Filter>::apply(a, b, c); } }
    impl rant_types::filters::Filter for super::Outside { fn apply(self: std::sync::Arc<Self>, _: rant_types::text::Text, _: &rant_engine::Context) -> rant_engine::Result<rant_types::text::Text> { panic!() } }
    { fn f(a: &rant_types::filters::FilterChain, b: rant_types::text::Text, c: &rant_engine::Context) { let _: rant_engine::Result<rant_types::text::Text> = <rant_types::filters::FilterChain>::apply(a, b, c); } }
    { fn f<'a>(a: &rant_types::filters::Filtering<'a>) { let _: &&'a [rant_types::filters::FilterChain] = &a.chains; } }
    { fn f<'a>(a: &rant_types::filters::Filtering<'a>) { let _: &&'a [rant_types::filters::FilterSet] = &a.sets; } }
    { fn f<'a>(a: &rant_types::filters::Filtering<'a>) { let _: &rant_types::charset::Charset = &a.input; } }
    { fn f<'a>(a: &rant_types::filters::Filtering<'a>) { let _: &rant_types::charset::Charset = &a.output; } }
    { fn f(a: &rant_types::filters::Filtering<'_>, b: &rant_engine::Context) { let _: rant_engine::Result<bool> = <rant_types::filters::Filtering<'_>>::is_identity(a, b); } }
    { fn f(a: &rant_types::filters::Filtering<'_>, b: rant_types::resource::Reader, c: &rant_engine::Context) { let _: rant_engine::Result<rant_types::resource::Reader> = <rant_types::filters::Filtering<'_>>::apply(a, b, c); } }
    { fn f(a: &rant_types::filters::Filtering<'_>, b: rant_types::resource::Reader, c: &rant_engine::Context) { let _: rant_engine::Result<rant_types::text::Text> = <rant_types::filters::Filtering<'_>>::text(a, b, c); } }
    { fn f(a: &rant_types::filters::Filtering<'_>, b: rant_types::text::Text, c: &rant_engine::Context) { let _: rant_engine::Result<rant_types::text::Text> = <rant_types::filters::Filtering<'_>>::filter(a, b, c); } }
    { fn f(a: &str) { let _: rant_engine::Result<rant_types::formats::DateFormat> = <rant_types::formats::DateFormat>::new(a); } }
    { fn f(a: rant_types::formats::DateFormat, b: rant_types::formats::Zone) { let _: rant_types::formats::DateFormat = <rant_types::formats::DateFormat>::in_zone(a, b); } }
    { fn f(a: rant_types::formats::DateFormat, b: rant_types::formats::Locale) { let _: rant_types::formats::DateFormat = <rant_types::formats::DateFormat>::in_locale(a, b); } }
    { fn f(a: &rant_types::formats::DateFormat) { let _: bool = <rant_types::formats::DateFormat>::needs_locale(a); } }
    { fn f(a: &rant_types::formats::DateFormat, b: std::time::SystemTime) { let _: String = <rant_types::formats::DateFormat>::format(a, b); } }
    { fn f(a: &rant_types::formats::DateFormat, b: &str) { let _: Option<std::time::SystemTime> = <rant_types::formats::DateFormat>::parse(a, b); } }
    { fn f(a: &str, b: Option<&str>, c: &rant_engine::Context) { let _: rant_engine::Result<std::time::SystemTime> = rant_types::formats::parse_date_time(a, b, c); } }
    { fn f(a: &str) { let _: rant_engine::Result<rant_types::formats::DecimalFormat> = <rant_types::formats::DecimalFormat>::new(a); } }
    { fn f(a: &rant_types::formats::DecimalFormat, b: i64) { let _: String = <rant_types::formats::DecimalFormat>::format(a, b); } }
    { fn f(a: &rant_types::formats::DecimalFormat, b: &str) { let _: Option<i64> = <rant_types::formats::DecimalFormat>::parse(a, b); } }
    { fn f(a: &str, b: &str) { let _: Option<rant_types::formats::Locale> = <rant_types::formats::Locale>::find(a, b); } }
    { fn f(a: &rant_engine::Context) { let _: rant_engine::Result<rant_types::formats::Locale> = <rant_types::formats::Locale>::of_user(a); } }
    { fn f(a: &str) { let _: rant_engine::Result<rant_types::formats::Locale> = <rant_types::formats::Locale>::named(a); } }
    { fn f(a: rant_types::formats::DateUnit, b: i64, c: std::time::SystemTime, d: &rant_types::formats::Zone) { let _: rant_engine::Result<std::time::SystemTime> = <rant_types::formats::DateUnit>::add(a, b, c, d); } }
    { fn f(a: rant_types::formats::TimeUnit, b: i64) { let _: std::time::Duration = <rant_types::formats::TimeUnit>::times(a, b); } }
    let _ = <rant_types::formats::Zone>::UTC;
    { fn f(a: &str) { let _: Option<rant_types::formats::Zone> = <rant_types::formats::Zone>::find(a); } }
    { fn f(a: std::time::SystemTime) { let _: i64 = rant_types::freshness::millis(a); } }
    { fn f(a: &rant_types::resource::Resource, b: &rant_types::resource::Resource, c: i64) { let _: bool = rant_types::freshness::is_out_of_date(a, b, c); } }
    { fn f(a: &rant_types::freshness::Derivation) { let _: &rant_types::resource::Resource = &a.source; } }
    { fn f(a: &rant_types::freshness::Derivation) { let _: &Vec<rant_types::resource::Resource> = &a.targets; } }
    { fn f(a: Vec<rant_types::freshness::Derivation>, b: i64, c: &rant_engine::Context) { let _: Vec<rant_types::freshness::Derivation> = rant_types::freshness::out_of_date(a, b, c); } }
    { fn f<'a>(a: impl IntoIterator<Item = &'a rant_types::resource::Resource>, b: i64, c: &rant_engine::Context) { rant_types::freshness::warn_of_future(a, b, c); } }
    { fn f(a: &str) { let _: Option<&str> = rant_types::http::url::scheme(a); } }
    { fn f(a: &str) { let _: &str = rant_types::http::url::path(a); } }
    { fn f(a: &str) { let _: std::path::PathBuf = rant_types::http::url::to_file(a); } }
    { fn f(a: &str, b: &str) { let _: String = rant_types::http::url::join(a, b); } }
    { fn f(a: &[u8], b: &[u8]) { let _: String = rant_types::http::url::escape(a, b); } }
    { fn f(a: &rant_types::http::Request) { let _: &String = &a.url; } }
    { fn f(a: &rant_types::http::Request) { let _: &String = &a.method; } }
    { fn f(a: &rant_types::http::Request) { let _: &Vec<(String, String)> = &a.headers; } }
    { fn f(a: &rant_types::http::Request) { let _: &Option<(String, String)> = &a.credentials; } }
    { fn f(a: &rant_types::http::Request) { let _: &bool = &a.authenticates_on_redirect; } }
    { fn f(a: &rant_types::http::Request) { let _: &bool = &a.follows_redirects; } }
    { fn f(a: &rant_types::http::Request) { let _: &Option<std::time::SystemTime> = &a.if_modified_since; } }
    { fn f(a: &rant_types::http::Request) { let _: &Option<std::time::Duration> = &a.timeout; } }
    { fn f(a: impl Into<String>) { let _: rant_types::http::Request = <rant_types::http::Request>::new(a); } }
    { fn f(a: &rant_types::http::Request, b: &rant_engine::Context) { let _: rant_engine::Result<rant_types::http::Response> = <rant_types::http::Request>::send(a, b); } }
    { fn f(a: &rant_types::http::Request, b: &rant_engine::Context, c: impl Fn(rant_types::http::Redirect<'_>)) { let _: rant_engine::Result<rant_types::http::Response> = <rant_types::http::Request>::send_watching(a, b, c); } }
    { fn f(a: &rant_types::http::Response) { let _: &String = &a.url; } }
    { fn f(a: &rant_types::http::Response) { let _: &u16 = &a.status; } }
    { fn f(a: &rant_types::http::Response) { let _: &Option<std::time::SystemTime> = &a.modified; } }
    { fn f(a: &rant_types::http::Response) { let _: &Option<u64> = &a.length; } }
    { fn f(a: &rant_types::http::Response) { let _: &bool = &a.is_gzipped; } }
    { fn f(a: &rant_types::http::Response) { let _: &rant_types::resource::Reader = &a.body; } }
    { fn f(a: rant_types::http::Response) { let _: rant_engine::Result<rant_types::http::Response> = <rant_types::http::Response>::successful(a); } }
    { fn f<'a>(a: &rant_types::http::Redirect<'a>) { let _: &&'a str = &a.from; } }
    { fn f<'a>(a: &rant_types::http::Redirect<'a>) { let _: &&'a str = &a.to; } }
    { fn f<'a>(a: &rant_types::http::Redirect<'a>) { let _: &bool = &a.is_permanent; } }
    { fn f(a: &str, b: &rant_engine::Context) { let _: rant_engine::Result<rant_types::http::Response> = rant_types::http::open(a, b); } }
    { fn f(a: &rant_types::input::Question) { let _: &String = &a.message; } }
    { fn f(a: &rant_types::input::Question) { let _: &Vec<String> = &a.choices; } }
    { fn f(a: &rant_types::input::Question) { let _: &Option<String> = &a.default; } }
    { fn f(a: &rant_types::input::Question, b: &str) { let _: bool = <rant_types::input::Question>::accepts(a, b); } }
    { fn f<S: rant_types::input::InputHandler>(a: &S, b: &rant_types::input::Question, c: &rant_engine::Context) { let _: rant_engine::Result<Option<String>> = <S as rant_types::input::InputHandler>::answer(a, b, c); } }
    { fn f<S: rant_types::input::InputHandler>(a: &S) { let _: rant_engine::Result<Option<String>> = <S as rant_types::input::InputHandler>::read_line(a); } }
    { fn f<S: rant_types::input::InputHandler>(a: &S) { let _: rant_engine::Result<Option<String>> = <S as rant_types::input::InputHandler>::read_secret(a); } }
    { fn f<S: rant_types::input::InputHandler>(a: &S) { let _: rant_engine::Result<String> = <S as rant_types::input::InputHandler>::read_all(a); } }
    impl rant_types::input::InputHandler for super::Outside { fn read_line(&self) -> rant_engine::Result<Option<String>> { panic!() } fn read_all(&self) -> rant_engine::Result<String> { panic!() } }
    { fn f(a: std::sync::Arc<dyn rant_types::input::InputHandler>) { let _: rant_types::input::Input = <rant_types::input::Input>::new(a); } }
    { fn f(a: &rant_engine::Context) { let _: rant_engine::Result<std::sync::Arc<dyn rant_types::input::InputHandler>> = <rant_types::input::Input>::handler(a); } }
    { fn f(a: &str) { let _ = rant_types::log::lines(a); } }
    { fn f(a: &str) { let _: String = rant_types::log::unlabelled(a); } }
    { fn f(a: Option<&str>, b: &str) { let _: String = rant_types::log::labelled(a, b); } }
    { fn f(a: &rant_types::manifest::ManifestElement) { let _ = <rant_types::manifest::ManifestElement>::attribute_names(a); } }
    { fn f(a: &rant_types::manifest::ManifestElement) { let _: rant_engine::Result<rant_types::manifest::Manifest> = <rant_types::manifest::ManifestElement>::to_manifest(a); } }
    { fn f(a: &rant_types::manifest::Merging) { let _: &bool = &a.merge_class_path_attributes; } }
    { fn f(a: &rant_types::manifest::Merging) { let _: &bool = &a.flatten_attributes; } }
    { fn f(a: &rant_types::manifest::Manifest, b: bool) { let _: std::result::Result<String, rant_types::manifest::Invalid> = <rant_types::manifest::Manifest>::to_text(a, b); } }
    { fn f() { let _: rant_types::manifest::Manifest = <rant_types::manifest::Manifest>::standard(); } }
    { fn f(a: &rant_types::manifest::Manifest, b: &str) { let _: Option<String> = <rant_types::manifest::Manifest>::attribute(a, b); } }
    { fn f(a: &rant_types::manifest::Manifest) { let _: &[String] = <rant_types::manifest::Manifest>::warnings(a); } }
    { fn f(a: rant_types::manifest::Manifest) { let _: rant_types::manifest::Manifest = <rant_types::manifest::Manifest>::without_main(a); } }
    { fn f(a: &mut rant_types::manifest::Manifest, b: rant_types::manifest::Manifest, c: bool) { <rant_types::manifest::Manifest>::merge_replacing_main(a, b, c); } }
    { fn f(a: &mut rant_types::manifest::Manifest, b: rant_types::manifest::Manifest, c: bool) { <rant_types::manifest::Manifest>::merge(a, b, c); } }
    { fn f(a: &rant_types::manifest::Manifest, b: &rant_types::manifest::Manifest) { let _: bool = <rant_types::manifest::Manifest>::says_the_same_as(a, b); } }
    { fn f<S: rant_types::mappers::Mapper>(a: &S, b: &str, c: &rant_engine::Context) { let _: rant_engine::Result<Vec<String>> = <S as rant_types::mappers::Mapper>::map(a, b, c); } }
    impl rant_types::mappers::Mapper for super::Outside { fn map(&self, _: &str, _: &rant_engine::Context) -> rant_engine::Result<Vec<String>> { panic!() } }
    { fn f(a: &rant_types::mappers::Mapping) { let _: Option<&std::sync::Arc<dyn rant_types::mappers::Mapper>> = <rant_types::mappers::Mapping>::mapper(a); } }
    { fn f(a: &rant_types::mappers::Mapping) { let _: bool = <rant_types::mappers::Mapping>::is_set(a); } }
    { fn f(a: &rant_types::mappers::Mapping, b: &str, c: &rant_engine::Context) { let _: rant_engine::Result<Vec<String>> = <rant_types::mappers::Mapping>::map(a, b, c); } }
    { fn f(a: impl AsRef<std::path::Path>) { let _: std::io::Result<rant_types::output::AtomicFile> = <rant_types::output::AtomicFile>::create(a); } }
    { fn f(a: &std::path::Path) { let _: std::io::Result<rant_types::output::AtomicFile> = <rant_types::output::AtomicFile>::create_even_if_read_only(a); } }
    { fn f(a: &std::path::Path) { let _: std::io::Result<rant_types::output::AtomicFile> = <rant_types::output::AtomicFile>::append(a); } }
    { fn f(a: std::path::PathBuf) { let _: std::io::Result<rant_types::output::AtomicFile> = <rant_types::output::AtomicFile>::create_new(a); } }
    { fn f(a: &rant_types::output::AtomicFile) { let _: &std::fs::File = <rant_types::output::AtomicFile>::as_file(a); } }
    { fn f(a: rant_types::output::AtomicFile) { let _: std::io::Result<()> = <rant_types::output::AtomicFile>::commit(a); } }
    { fn f(a: impl AsRef<std::path::Path>, b: impl AsRef<[u8]>) { let _: std::io::Result<()> = rant_types::output::write(a, b); } }
    { fn f(a: &rant_types::patterns::DefaultExcludes) { let _: Vec<String> = <rant_types::patterns::DefaultExcludes>::patterns(a); } }
    { fn f(a: &rant_types::patterns::DefaultExcludes, b: &str) { <rant_types::patterns::DefaultExcludes>::add(a, b); } }
    { fn f(a: &rant_types::patterns::DefaultExcludes, b: &str) { <rant_types::patterns::DefaultExcludes>::remove(a, b); } }
    { fn f(a: &rant_types::patterns::DefaultExcludes) { <rant_types::patterns::DefaultExcludes>::reset(a); } }
    { fn f(a: &str, b: bool) { let _: rant_types::patterns::Pattern = <rant_types::patterns::Pattern>::new(a, b); } }
    { fn f(a: impl IntoIterator<Item: AsRef<str>>, b: bool) { let _: rant_types::patterns::Pattern = <rant_types::patterns::Pattern>::any_of(a, b); } }
    { fn f(a: &rant_types::patterns::Pattern, b: &str) { let _: bool = <rant_types::patterns::Pattern>::matches(a, b); } }
    { fn f(a: &mut rant_types::patterns::PatternSet, b: &str) { <rant_types::patterns::PatternSet>::include(a, b); } }
    { fn f(a: &mut rant_types::patterns::PatternSet, b: &str) { <rant_types::patterns::PatternSet>::exclude(a, b); } }
    { fn f(a: &mut rant_types::patterns::PatternSet, b: rant_types::patterns::PatternSet) { <rant_types::patterns::PatternSet>::append(a, b); } }
    { fn f(a: &rant_types::patterns::PatternSet) { let _: bool = <rant_types::patterns::PatternSet>::is_empty(a); } }
    { fn f(a: &rant_types::patterns::PatternSet, b: &rant_engine::Context) { let _: rant_engine::Result<rant_types::patterns::Patterns> = <rant_types::patterns::PatternSet>::patterns(a, b); } }
    { fn f(a: &rant_types::patterns::Patterns) { let _: &Option<Vec<String>> = &a.includes; } }
    { fn f(a: &rant_types::patterns::Patterns) { let _: &Option<Vec<String>> = &a.excludes; } }
    { fn f(a: &str) { let _: rant_types::patterns::Wildcard = <rant_types::patterns::Wildcard>::new(a); } }
    { fn f(a: &rant_types::patterns::Wildcard, b: &str) { let _: bool = <rant_types::patterns::Wildcard>::matches(a, b); } }
    { fn f(a: &rant_types::process::Arg, b: &rant_engine::Context) { let _: rant_engine::Result<Vec<String>> = <rant_types::process::Arg>::parts(a, b); } }
    { fn f(a: &[rant_types::process::Arg], b: &rant_engine::Context) { let _: rant_engine::Result<Vec<String>> = rant_types::process::all_args(a, b); } }
    { fn f(a: &str) { let _: rant_engine::Result<Vec<String>> = rant_types::process::split_line(a); } }
    { fn f(a: &rant_types::process::Children) { <rant_types::process::Children>::interrupt(a); } }
    { fn f(a: &rant_types::process::EnvVar, b: &rant_engine::Context) { let _: rant_engine::Result<(String, String)> = <rant_types::process::EnvVar>::pair(a, b); } }
    { fn f(a: &rant_types::process::Environment) { let _: &bool = &a.new_environment; } }
    { fn f(a: &rant_types::process::Environment) { let _: &Vec<rant_types::process::EnvVar> = &a.env; } }
    { fn f(a: impl Into<String>) { let _: rant_types::process::Execution = <rant_types::process::Execution>::new(a); } }
    { fn f(a: rant_types::process::Execution, b: impl IntoIterator<Item = impl Into<String>>) { let _: rant_types::process::Execution = <rant_types::process::Execution>::args(a, b); } }
    { fn f(a: rant_types::process::Execution, b: impl Into<Option<std::path::PathBuf>>) { let _: rant_types::process::Execution = <rant_types::process::Execution>::dir(a, b); } }
    { fn f(a: rant_types::process::Execution, b: impl Into<String>, c: impl Into<String>) { let _: rant_types::process::Execution = <rant_types::process::Execution>::variable(a, b, c); } }
    { fn f(a: rant_types::process::Execution, b: &rant_types::process::Environment, c: &rant_engine::Context) { let _: rant_engine::Result<rant_types::process::Execution> = <rant_types::process::Execution>::environment(a, b, c); } }
    { fn f(a: rant_types::process::Execution, b: impl Into<Option<std::time::Duration>>) { let _: rant_types::process::Execution = <rant_types::process::Execution>::timeout(a, b); } }
    { fn f(a: rant_types::process::Execution, b: &rant_engine::Context) { let _: rant_types::process::Execution = <rant_types::process::Execution>::interactive(a, b); } }
    { fn f(a: &rant_types::process::Execution, b: rant_types::process::Streams<'_>, c: &rant_engine::Context) { let _: rant_engine::Result<rant_types::process::Exit, rant_types::process::Failure> = <rant_types::process::Execution>::run(a, b, c); } }
    { fn f(a: &rant_types::process::Execution, b: &rant_engine::Context) { let _: rant_engine::Result<(), rant_types::process::Failure> = <rant_types::process::Execution>::spawn(a, b); } }
    { fn f(a: &rant_types::process::Exit) { let _: &i32 = &a.code; } }
    { fn f(a: &rant_types::process::Exit) { let _: &bool = &a.timed_out; } }
    { fn f(a: &rant_types::process::Redirection, b: bool, c: &rant_engine::Context) { let _: rant_engine::Result<()> = <rant_types::process::Redirection>::check_spawn(a, b, c); } }
    { fn f(a: &rant_types::process::Redirection) { let _: bool = <rant_types::process::Redirection>::appends(a); } }
    { fn f(a: &rant_types::process::Redirection, b: &rant_types::process::Execution, c: &rant_engine::Context) { let _: rant_engine::Result<rant_types::process::Exit, rant_types::process::Failure> = <rant_types::process::Redirection>::run(a, b, c); } }
    { fn f(a: &rant_types::process::Redirection, b: Option<&str>, c: &rant_types::process::Execution, d: &mut rant_types::process::Captured, e: &rant_engine::Context) { let _: rant_engine::Result<rant_types::process::Exit, rant_types::process::Failure> = <rant_types::process::Redirection>::run_on(a, b, c, d, e); } }
    { fn f(a: &rant_types::process::Redirection, b: &rant_types::process::Captured, c: &rant_engine::Context) { let _: rant_engine::Result<()> = <rant_types::process::Redirection>::set_properties(a, b, c); } }
    { fn f<'a>(a: &rant_types::process::Streams<'a>) { let _: &Option<rant_types::resource::Reader> = &a.input; } }
    { fn f<'a>(a: &rant_types::process::Streams<'a>) { let _: &rant_types::process::Sink<'a> = &a.output; } }
    { fn f<'a>(a: &rant_types::process::Streams<'a>) { let _: &Option<rant_types::process::Sink<'a>> = &a.error; } }
    { fn f<'a>(a: &'a rant_engine::Context) { let _: rant_types::process::Streams<'a> = <rant_types::process::Streams<'a>>::logged(a); } }
    { fn f<'a>(a: rant_engine::Level, b: &'a rant_engine::Context) { let _: rant_types::process::Sink<'a> = <rant_types::process::Streams<'a>>::log(a, b); } }
    { fn f(a: impl std::io::Read, b: impl FnMut(&[u8])) { let _: std::io::Result<()> = rant_types::process::for_each_line(a, b); } }
    { fn f(a: &[u8], b: impl std::fmt::Display, c: &rant_engine::Context) { let _: rant_engine::Result<rant_types::property_file::Layout> = <rant_types::property_file::Layout>::read(a, b, c); } }
    { fn f(a: &rant_types::property_file::Layout) { let _ = <rant_types::property_file::Layout>::entries(a); } }
    { fn f(a: &mut rant_types::property_file::Layout, b: &str, c: String) { <rant_types::property_file::Layout>::set(a, b, c); } }
    { fn f(a: &mut rant_types::property_file::Layout, b: &str) { <rant_types::property_file::Layout>::remove(a, b); } }
    { fn f(a: &rant_types::property_file::Layout, b: Option<&str>, c: &str, d: impl Fn(&str) -> bool) { let _: String = <rant_types::property_file::Layout>::to_text(a, b, c, d); } }
    { fn f(a: &[rant_types::property_file::Entry], b: &str, c: bool, d: &rant_engine::Context) { let _: rant_engine::Result<Vec<(String, rant_engine::properties::Value)>> = rant_types::property_file::resolve(a, b, c, d); } }
    { fn f(a: &rant_types::property_file::Entry) { let _: &String = &a.key; } }
    { fn f(a: &rant_types::property_file::Entry) { let _: &String = &a.value; } }
    { fn f(a: &rant_types::property_file::Entry) { let _: &usize = &a.line; } }
    { fn f(a: String, b: String) { let _: rant_types::property_file::Entry = <rant_types::property_file::Entry>::new(a, b); } }
    { fn f(a: &str, b: &str) { let _: rant_engine::Result<Vec<rant_types::property_file::Entry>> = rant_types::property_file::parse(a, b); } }
    { fn f(a: &[&str], b: Vec<(String, String)>) { let _: String = rant_types::property_file::store(a, b); } }
    { fn f(a: &[u8], b: impl std::fmt::Display, c: &rant_engine::Context) { let _: rant_engine::Result<Vec<rant_types::property_file::Entry>> = rant_types::property_file::read(a, b, c); } }
    { fn f(a: &[u8], b: impl std::fmt::Display) { let _: rant_engine::Result<Vec<rant_types::property_file::Entry>> = rant_types::property_file::read_xml(a, b); } }
    { fn f(a: &str) { let _: rant_types::regex::Replacement = <rant_types::regex::Replacement>::new(a); } }
    { fn f(a: &rant_types::regex::Replacement) { let _: &str = <rant_types::regex::Replacement>::as_str(a); } }
    { fn f(a: &rant_types::regex::Flags) { let _: &bool = &a.global; } }
    { fn f(a: &rant_types::regex::Flags) { let _: &bool = &a.ignore_case; } }
    { fn f(a: &rant_types::regex::Flags) { let _: &bool = &a.multiline; } }
    { fn f(a: &rant_types::regex::Flags) { let _: &bool = &a.singleline; } }
    { fn f(a: &str) { let _: rant_types::regex::Flags = <rant_types::regex::Flags>::from_letters(a); } }
    { fn f(a: bool) { let _: rant_types::regex::Flags = <rant_types::regex::Flags>::case_sensitive(a); } }
    { fn f(a: &str, b: rant_types::regex::Flags) { let _: rant_engine::Result<rant_types::regex::Regex> = <rant_types::regex::Regex>::new(a, b); } }
    { fn f(a: &rant_types::regex::Regex) { let _: &str = <rant_types::regex::Regex>::pattern(a); } }
    { fn f(a: &rant_types::regex::Regex, b: &str) { let _: rant_engine::Result<bool> = <rant_types::regex::Regex>::is_match(a, b); } }
    { fn f<'t>(a: &rant_types::regex::Regex, b: &'t str) { let _: rant_engine::Result<Option<Vec<&'t str>>> = <rant_types::regex::Regex>::groups(a, b); } }
    { fn f<'t>(a: &rant_types::regex::Regex, b: &'t str, c: &rant_types::regex::Replacement) { let _: rant_engine::Result<std::borrow::Cow<'t, str>> = <rant_types::regex::Regex>::replace(a, b, c); } }
    { fn f(a: &rant_types::regex::RegexpElement) { let _: &str = <rant_types::regex::RegexpElement>::pattern(a); } }
    { fn f(a: &rant_types::regex::RegexpElement, b: rant_types::regex::Flags) { let _: rant_engine::Result<rant_types::regex::Regex> = <rant_types::regex::RegexpElement>::compile(a, b); } }
    { fn f(a: &rant_types::regex::Substitution) { let _: &rant_types::regex::Replacement = &a.expression; } }
    { fn f<S: rant_types::resource::SingleResource>(a: &S, b: &rant_engine::Context) { let _: rant_engine::Result<rant_types::resource::Resource> = <S as rant_types::resource::SingleResource>::resource(a, b); } }
    impl rant_types::resource::SingleResource for super::Outside { fn resource(&self, _: &rant_engine::Context) -> rant_engine::Result<rant_types::resource::Resource> { panic!() } }
    { fn f<T: rant_engine::Element + rant_types::resource::SingleResource + rant_engine::Printable>(a: rant_engine::Registration<'_, T>) { rant_types::resource::plays_resource::<T>(a); } }
    { fn f(a: &std::path::Path) { let _: String = rant_types::resource::file_url(a); } }
    { fn f(a: &rant_types::resource::Stat) { let _: &bool = &a.is_dir; } }
    { fn f(a: &rant_types::resource::Stat) { let _: &Option<u64> = &a.size; } }
    { fn f(a: &rant_types::resource::Stat) { let _: &Option<std::time::SystemTime> = &a.modified; } }
    { fn f<S: rant_types::resource::Content>(a: &S) { let _: Option<rant_types::resource::Stat> = <S as rant_types::resource::Content>::stat(a); } }
    { fn f<S: rant_types::resource::Content>(a: &S, b: &rant_engine::Context) { let _: rant_engine::Result<rant_types::resource::Reader> = <S as rant_types::resource::Content>::open(a, b); } }
    { fn f<S: rant_types::resource::Content>(a: &S, b: bool, c: &rant_engine::Context) { let _: rant_engine::Result<Box<dyn std::io::Write + Send>> = <S as rant_types::resource::Content>::create(a, b, c); } }
    { fn f<S: rant_types::resource::Content>(a: &S) { let _: &'static str = <S as rant_types::resource::Content>::kind(a); } }
    { fn f<S: rant_types::resource::Content>(a: &S) { let _: Option<String> = <S as rant_types::resource::Content>::url(a); } }
    { fn f<S: rant_types::resource::Content>(a: &S) { let _: &'static str = <S as rant_types::resource::Content>::element(a); } }
    { fn f<S: rant_types::resource::Content>(a: &S) { let _: Option<rant_types::charset::Charset> = <S as rant_types::resource::Content>::charset(a); } }
    { fn f<S: rant_types::resource::Content>(a: &S) { let _: String = <S as rant_types::resource::Content>::origin(a); } }
    { struct Own; impl std::fmt::Display for Own { fn fmt(&self, _: &mut std::fmt::Formatter) -> std::fmt::Result { panic!() } } impl rant_types::resource::Content for Own { fn stat(&self) -> Option<rant_types::resource::Stat> { panic!() } fn open(&self, _: &rant_engine::Context) -> rant_engine::Result<rant_types::resource::Reader> { panic!() } } }
    { fn f(a: String) { let _: rant_types::resource::Resource = <rant_types::resource::Resource>::from_text(a); } }
    { fn f(a: &rant_types::resource::Resource) { let _: Option<&str> = <rant_types::resource::Resource>::text(a); } }
    { fn f(a: &str, b: &rant_engine::Context) { let _: rant_engine::Result<rant_types::resource::Resource> = <rant_types::resource::Resource>::from_url(a, b); } }
    { fn f(a: std::path::PathBuf) { let _: rant_types::resource::Resource = <rant_types::resource::Resource>::from_file(a); } }
    { fn f(a: &std::sync::Arc<std::path::Path>, b: String, c: std::path::PathBuf) { let _: rant_types::resource::Resource = <rant_types::resource::Resource>::in_dir(a, b, c); } }
    { fn f(a: &std::sync::Arc<std::path::Path>, b: std::path::PathBuf) { let _: rant_types::resource::Resource = <rant_types::resource::Resource>::below(a, b); } }
    { fn f(a: String, b: std::sync::Arc<dyn rant_types::resource::Content>) { let _: rant_types::resource::Resource = <rant_types::resource::Resource>::new(a, b); } }
    { fn f(a: rant_types::resource::Resource, b: String) { let _: rant_types::resource::Resource = <rant_types::resource::Resource>::renamed(a, b); } }
    { fn f(a: &rant_types::resource::Resource) { let _: &str = <rant_types::resource::Resource>::name(a); } }
    { fn f(a: &rant_types::resource::Resource) { let _: Option<&std::path::Path> = <rant_types::resource::Resource>::file(a); } }
    { fn f(a: &rant_types::resource::Resource) { let _: Option<&std::sync::Arc<std::path::Path>> = <rant_types::resource::Resource>::base(a); } }
    { fn f<T: rant_types::resource::Content>(a: &rant_types::resource::Resource) { let _: Option<&T> = <rant_types::resource::Resource>::content::<T>(a); } }
    { fn f(a: &rant_types::resource::Resource) { let _: Option<&std::fs::Metadata> = <rant_types::resource::Resource>::metadata(a); } }
    { fn f(a: &rant_types::resource::Resource) { let _: Option<rant_types::resource::Stat> = <rant_types::resource::Resource>::stat(a); } }
    { fn f(a: &rant_types::resource::Resource) { let _: bool = <rant_types::resource::Resource>::exists(a); } }
    { fn f(a: &rant_types::resource::Resource) { let _: bool = <rant_types::resource::Resource>::is_dir(a); } }
    { fn f(a: &rant_types::resource::Resource) { let _: Option<std::time::SystemTime> = <rant_types::resource::Resource>::modified(a); } }
    { fn f(a: &rant_types::resource::Resource) { let _: Option<u64> = <rant_types::resource::Resource>::known_size(a); } }
    { fn f(a: &rant_types::resource::Resource, b: &rant_engine::Context) { let _: rant_engine::Result<u64> = <rant_types::resource::Resource>::size(a, b); } }
    { fn f(a: &rant_types::resource::Resource) { let _: Option<String> = <rant_types::resource::Resource>::url(a); } }
    { fn f(a: &rant_types::resource::Resource) { let _: Option<rant_types::charset::Charset> = <rant_types::resource::Resource>::charset(a); } }
    { fn f(a: &rant_types::resource::Resource) { let _: String = <rant_types::resource::Resource>::to_long_string(a); } }
    { fn f(a: &rant_types::resource::Resource, b: &rant_engine::Context) { let _: rant_engine::Result<rant_types::resource::Reader> = <rant_types::resource::Resource>::open(a, b); } }
    { fn f(a: &rant_types::resource::Resource, b: &rant_engine::Context) { let _: rant_engine::Result<Vec<u8>> = <rant_types::resource::Resource>::read(a, b); } }
    { fn f(a: &rant_types::resource::Resource, b: bool, c: &rant_engine::Context) { let _: rant_engine::Result<Box<dyn std::io::Write + Send>> = <rant_types::resource::Resource>::create(a, b, c); } }
    { fn f(a: &str, b: &str) { let _: std::cmp::Ordering = rant_types::resource::java_compare(a, b); } }
    { fn f(a: &std::path::Path, b: &rant_engine::Context) { let _: rant_engine::Result<tempfile::TempDir> = rant_types::scratch::directory_in(a, b); } }
    { fn f<S: rant_types::selectors::FileSelector>(a: &S, b: &rant_types::resource::Resource, c: &rant_engine::Context) { let _: rant_engine::Result<bool> = <S as rant_types::selectors::FileSelector>::selects(a, b, c); } }
    { fn f<S: rant_types::selectors::FileSelector>(a: &S, b: &mut Vec<rant_types::resource::Resource>, c: &rant_engine::Context) { let _: rant_engine::Result<()> = <S as rant_types::selectors::FileSelector>::retain(a, b, c); } }
    impl rant_types::selectors::FileSelector for super::Outside { fn selects(&self, _: &rant_types::resource::Resource, _: &rant_engine::Context) -> rant_engine::Result<bool> { panic!() } }
    { fn f<S: rant_types::selectors::ResourceSelector>(a: &S, b: &rant_types::resource::Resource, c: &rant_engine::Context) { let _: rant_engine::Result<bool> = <S as rant_types::selectors::ResourceSelector>::selects(a, b, c); } }
    { fn f<S: rant_types::selectors::ResourceSelector>(a: &S, b: &mut Vec<rant_types::resource::Resource>, c: &rant_engine::Context) { let _: rant_engine::Result<()> = <S as rant_types::selectors::ResourceSelector>::retain(a, b, c); } }
    impl rant_types::selectors::ResourceSelector for super::Outside { fn selects(&self, _: &rant_types::resource::Resource, _: &rant_engine::Context) -> rant_engine::Result<bool> { panic!() } }
    { fn f(a: impl Iterator<Item = std::io::Result<String>> + Send + 'static) { let _: rant_types::text::Text = <rant_types::text::Text>::new(a); } }
    { fn f(a: rant_types::text::Text) { let _: std::io::Result<String> = <rant_types::text::Text>::into_string(a); } }
    { fn f(a: rant_types::text::Text) { let _: rant_types::text::Text = <rant_types::text::Text>::lines(a); } }
    { fn f(a: rant_types::text::Text) { let _: rant_types::text::Text = <rant_types::text::Text>::runs_of_lines(a); } }
    { fn f(a: rant_types::text::Text) { let _: rant_types::text::Text = <rant_types::text::Text>::lines_with_any_ending(a); } }
    { fn f(a: rant_types::text::Text, b: impl FnMut(String) -> rant_engine::Result<String> + Send + 'static) { let _: rant_types::text::Text = <rant_types::text::Text>::rewrite(a, b); } }
    { fn f(a: rant_types::text::Text, b: impl FnOnce(rant_types::text::Text) -> std::io::Result<String> + Send + 'static) { let _: rant_types::text::Text = <rant_types::text::Text>::rewrite_whole(a, b); } }
    { fn f(a: rant_types::text::Text) { let _: rant_types::text::Text = <rant_types::text::Text>::whole(a); } }
    { fn f(a: rant_types::text::Text, b: impl Fn(&str) -> String + Send + 'static) { let _: rant_types::text::Text = <rant_types::text::Text>::with_end(a, b); } }
    { fn f(a: rant_types::text::Text, b: impl FnMut(&str) -> rant_engine::Result<bool> + Send + 'static) { let _: rant_types::text::Text = <rant_types::text::Text>::retain(a, b); } }
    { fn f(a: &str) { let _: (&str, &str) = rant_types::text::split_line_ending(a); } }
    { fn f(a: &str) { let _: &str = rant_types::text::java_trim(a); } }
    { fn f(a: &mut rant_engine::Registry) { rant_types::register(a); } }
}
