//! The attributes of a class and of its members.

use super::reader::{Reader, malformed};
use super::{END, ITEM, Writer};
use crate::Error;

/// How deep annotations, and the attributes of record components, may nest.
const DEEPEST: usize = 64;

impl<'a> Writer<'a> {
    pub(super) fn attributes(&mut self, from: &mut Reader<'a>, depth: usize) -> Result<(), Error> {
        for _ in 0..from.u16()? {
            let (mut name, body) = (Reader(from.take(2)?), &mut from.block()?);
            match self.pool.text(name.clone().u16()?)? {
                b"Code" => self.parameter_names(body)?,
                b"InnerClasses" => self.inner_classes(body)?,
                b"BootstrapMethods"
                | b"EnclosingMethod"
                | b"ModuleHashes"
                | b"NestHost"
                | b"NestMembers"
                | b"SourceDebugExtension" => {}
                _ => {
                    let name = self.constant(&mut name)?;
                    self.attribute(name, body, deeper(depth)?)?;
                }
            }
        }
        self.out.push(END);
        Ok(())
    }

    fn attribute(&mut self, name: &[u8], from: &mut Reader<'a>, depth: usize) -> Result<(), Error> {
        self.has_annotations |= name.ends_with(b"Annotations");
        match name {
            b"Deprecated" | b"Synthetic" => Ok(()),
            b"ConstantValue" | b"ModuleMainClass" | b"ModuleTarget" | b"Signature"
            | b"SourceFile" => self.constant(from).map(drop),
            b"Exceptions" | b"ModulePackages" | b"PermittedSubclasses" => self.constants(from),
            b"ModuleResolution" => self.copy(from, 2),
            b"Module" => self.module(from),
            b"MethodParameters" => {
                (0..self.byte(from)?).try_for_each(|_| self.name_and_flags(from))
            }
            b"Record" => (0..self.number(from)?).try_for_each(|_| {
                let _name_and_descriptor = (self.constant(from)?, self.constant(from)?);
                self.attributes(from, depth)
            }),
            b"AnnotationDefault" => self.value(from, 0),
            b"RuntimeVisibleAnnotations" | b"RuntimeInvisibleAnnotations" => self.annotations(from),
            b"RuntimeVisibleParameterAnnotations" | b"RuntimeInvisibleParameterAnnotations" => {
                (0..self.byte(from)?).try_for_each(|_| self.annotations(from))
            }
            b"RuntimeVisibleTypeAnnotations" | b"RuntimeInvisibleTypeAnnotations" => {
                self.list(from, Self::type_annotation)
            }
            _ => Err(Error::Unsupported(format!("the attribute {}", name.escape_ascii()))),
        }
    }

    /// With `-parameters`, the compiler takes these names from the table for debuggers, and gives
    /// them to the constructors of anonymous subclasses.
    fn parameter_names(&mut self, code: &mut Reader<'a>) -> Result<(), Error> {
        let _sizes_and_instructions = (code.take(4)?, code.block()?);
        let handlers = usize::from(code.u16()?);
        code.take(handlers * 8)?;
        for _ in 0..code.u16()? {
            let (name, mut table) = (self.pool.text(code.u16()?)?, code.block()?);
            if name != b"LocalVariableTable" {
                continue;
            }
            for _ in 0..table.u16()? {
                let row = table.take(10)?;
                // Only a parameter has a value from the first instruction on.
                if row.starts_with(&[0, 0]) {
                    self.out.push(ITEM);
                    let _name = self.constant(&mut Reader(&row[4..]))?;
                    let _slot = self.number(&mut Reader(&row[8..]))?;
                }
            }
        }
        Ok(())
    }

    /// The table also lists each nested class that the code uses. Those rows are left out.
    fn inner_classes(&mut self, from: &mut Reader<'a>) -> Result<(), Error> {
        for _ in 0..from.u16()? {
            let start = self.out.len();
            self.out.push(ITEM);
            let (inner, outer) = (self.constant(from)?, self.constant(from)?);
            self.name_and_flags(from)?;
            self.is_local |= inner == self.name && outer.is_empty();
            if inner != self.name && outer != self.name {
                self.out.truncate(start);
            }
        }
        Ok(())
    }

    fn module(&mut self, from: &mut Reader<'a>) -> Result<(), Error> {
        self.module_and_version(from)?;
        self.list(from, Self::module_and_version)?;
        for _exports_and_opens in 0..2 {
            self.list(from, |to, from| to.name_and_flags(from).and_then(|()| to.constants(from)))?;
        }
        self.constants(from)?;
        self.list(from, |to, from| to.constant(from).and_then(|_service| to.constants(from)))
    }

    fn module_and_version(&mut self, from: &mut Reader<'a>) -> Result<(), Error> {
        self.name_and_flags(from)?;
        self.constant(from).map(drop)
    }

    fn name_and_flags(&mut self, from: &mut Reader<'a>) -> Result<(), Error> {
        self.constant(from)?;
        self.copy(from, 2)
    }

    fn annotations(&mut self, from: &mut Reader<'a>) -> Result<(), Error> {
        self.list(from, |to, from| to.annotation(from, 0))
    }

    fn type_annotation(&mut self, from: &mut Reader<'a>) -> Result<(), Error> {
        let length_of_target = match self.byte(from)? {
            0x13..=0x15 => 0,
            0x00 | 0x01 | 0x16 => 1,
            0x10..=0x12 | 0x17 => 2,
            _ => return Err(malformed("an annotation of code stands outside code")),
        };
        self.copy(from, length_of_target)?;
        let steps_into_type = usize::from(self.byte(from)?);
        self.copy(from, steps_into_type * 2)?;
        self.annotation(from, 0)
    }

    fn annotation(&mut self, from: &mut Reader<'a>, depth: usize) -> Result<(), Error> {
        let _type = self.constant(from)?;
        (0..self.number(from)?).try_for_each(|_| {
            let _element = self.constant(from)?;
            self.value(from, depth)
        })
    }

    fn value(&mut self, from: &mut Reader<'a>, depth: usize) -> Result<(), Error> {
        let depth = deeper(depth)?;
        match self.byte(from)? {
            b'B' | b'C' | b'D' | b'F' | b'I' | b'J' | b'S' | b'Z' | b'c' | b's' => {
                self.constant(from).map(drop)
            }
            b'e' => self.constant(from).and_then(|_type| self.constant(from)).map(drop),
            b'@' => self.annotation(from, depth),
            b'[' => (0..self.number(from)?).try_for_each(|_| self.value(from, depth)),
            _ => Err(malformed("an annotation has a value of an unknown kind")),
        }
    }
}

fn deeper(depth: usize) -> Result<usize, Error> {
    match depth {
        ..DEEPEST => Ok(depth + 1),
        _ => Err(Error::Unsupported("nesting that deep".to_owned())),
    }
}
