//! What one declarator declares: a variable, a type, or what is defined elsewhere.

use lang_c::ast;

use super::Reader;
use super::item::{Extern, agree};
use super::scope::Binding;
use super::specifier::{Base, Declared};
use crate::c::problem::{Outcome, Problem};
use crate::c::syntax::Rendered;
use crate::c::tree::{Storage, Variable, VariableId};
use crate::c::types::Type;
use crate::fragment::File;

impl Reader<'_> {
    pub(super) fn declare(
        &mut self,
        base: &Base,
        one: &ast::InitDeclarator,
        text: &Rendered,
        new: &mut Vec<VariableId>,
    ) -> Outcome<()> {
        let declared = self.declarator(base, Some(&one.declarator), text)?;
        if base.is_typedef {
            declared.refuse_function()?;
            if let Type::Struct(id) = declared.ty {
                self.program.structs[id.index()].name.get_or_insert_with(|| declared.name.clone());
            }
            self.scopes.bind(&declared.name, Binding::Type(declared.ty));
            return Ok(());
        }
        if declared.parameters.is_some() {
            return Ok(());
        }
        let is_outside = base.is_extern || self.scopes.is_global();
        if is_outside && !base.is_static && self.is_classic(&declared.name) {
            return self.declare_classic(&declared, one.initializer.is_some());
        }
        if base.is_extern && one.initializer.is_none() {
            let Declared { name, ty, place, .. } = declared;
            if !self.scopes.is_global() {
                return self.check_extern(&name, &ty);
            }
            self.externs.push(Extern { name, ty, fragment: self.fragment, place });
            return Ok(());
        }
        let id = self.define_variable(base, declared, one.initializer.is_some(), new)?;
        if let Some(written) = &one.initializer {
            self.initialise(id, written, text)?;
        }
        Ok(())
    }

    fn define_variable(
        &mut self,
        base: &Base,
        declared: Declared,
        is_initialised: bool,
        new: &mut Vec<VariableId>,
    ) -> Outcome<VariableId> {
        let name = declared.name.clone();
        let is_global = self.scopes.is_global();
        let earlier = match is_global {
            true => self.scopes.linked(&name, base.is_static),
            false => self.scopes.innermost().names.get(&name).cloned(),
        };
        let id = match earlier {
            Some(Binding::Variable(id))
                if is_global
                    && !(is_initialised
                        && self.program.variables[id.index()].initialiser.is_some()) =>
            {
                let earlier = &mut self.program.variables[id.index()];
                agree(&name, &declared.ty, &earlier.ty)?;
                if declared.ty.length() > earlier.ty.length() {
                    (earlier.ty, earlier.length) = (declared.ty, declared.length);
                }
                id
            }
            Some(_) => return Err(Problem::invalid(format!("`{name}` is defined twice"))),
            None => {
                let may_vary = !is_global && !base.is_static && declared.length.is_some();
                match &declared.ty {
                    Type::Array { element, length: None } if is_initialised || may_vary => {
                        self.layout(element)?
                    }
                    ty => self.layout(ty)?,
                };
                let local = if base.is_static { Storage::StaticLocal } else { Storage::Local };
                let id =
                    self.add_variable(declared, if is_global { Storage::Global } else { local });
                new.push(id);
                id
            }
        };
        self.scopes.bind(&name, Binding::Variable(id));
        Ok(id)
    }

    /// A declaration of what lex or yacc defines.
    fn declare_classic(&mut self, declared: &Declared, is_initialised: bool) -> Outcome<()> {
        let Declared { name, ty, .. } = declared;
        if is_initialised {
            let hint = "remove the initialiser, and assign the value in `main`";
            return Err(Problem::new(format!("lex or yacc defines `{name}` already"), hint));
        }
        match &**name {
            "yylval" if self.scopes.file == File::Scanner => {
                self.scanner_value_type = Some(ty.clone())
            }
            "yytext" if matches!(ty, Type::Array { .. }) && !self.has_text_array() => {
                let hint = "declare it as `extern char *yytext;` and run yyport again";
                return Err(Problem::new(
                    "`yytext` is a pointer, and C reads garbage from it as an array",
                    hint,
                ));
            }
            _ => {}
        }
        Ok(())
    }

    fn has_text_array(&self) -> bool {
        let mut lines = self.texts.scanner.lines();
        lines.any(|line| {
            line.starts_with("%array") || line.starts_with("%option") && line.contains(" array")
        })
    }

    pub(super) fn add_variable(&mut self, declared: Declared, storage: Storage) -> VariableId {
        let Declared { name, ty, length, place, .. } = declared;
        self.program.variables.push(Variable {
            name,
            ty,
            storage,
            initialiser: None,
            length,
            place,
        });
        VariableId::new(self.program.variables.len() - 1)
    }
}
