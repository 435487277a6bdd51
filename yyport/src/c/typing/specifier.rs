//! Types as they are written: specifiers and declarators.

use lang_c::ast::{
    self, ArraySize, DeclarationSpecifier, DeclaratorKind, DerivedDeclarator, SpecifierQualifier,
    StorageClassSpecifier, TypeSpecifier,
};
use lang_c::span::{Node, Span};

use super::Reader;
use crate::c::constants::evaluate;
use crate::c::problem::{Outcome, Problem};
use crate::c::syntax::Rendered;
use crate::c::tree::{Expression, ExpressionKind};
use crate::c::types::{Integer, Rank, Type};
use crate::fragment::Place;

const MAX_DERIVATIONS: usize = 12;

/// What the declarators of a declaration share.
pub struct Base {
    ty: Type,
    pub is_typedef: bool,
    pub is_extern: bool,
    pub is_static: bool,
}

pub type Parameters<'d> = &'d DerivedDeclarator;

pub struct Declared<'d> {
    /// Empty if there is none.
    pub name: String,
    /// For a function, what it returns.
    pub ty: Type,
    pub length: Option<Expression>,
    pub parameters: Option<Parameters<'d>>,
    pub place: Place,
}

impl Declared<'_> {
    pub fn plain(name: &str, ty: Type, place: Place) -> Self {
        Self { name: name.to_owned(), ty, length: None, parameters: None, place }
    }

    pub fn refuse_function(&self) -> Outcome<()> {
        if self.parameters.is_some() { Err(function_pointer()) } else { Ok(()) }
    }
}

pub fn function_pointer() -> Problem {
    Problem::untranslated("a pointer to a function", "use a `fn` pointer, or an enum and `match`")
}

impl Reader<'_> {
    pub(super) fn base(
        &mut self,
        all: &[Node<DeclarationSpecifier>],
        text: &Rendered,
    ) -> Outcome<Base> {
        let (mut types, mut classes) = (Vec::new(), Vec::new());
        for specifier in all {
            match &specifier.node {
                DeclarationSpecifier::TypeSpecifier(it) => types.push(&it.node),
                DeclarationSpecifier::StorageClass(it) => classes.push(&it.node),
                _ => {}
            }
        }
        Ok(Base {
            ty: self.specified(&types, text)?,
            is_typedef: classes.contains(&&StorageClassSpecifier::Typedef),
            is_extern: classes.contains(&&StorageClassSpecifier::Extern),
            is_static: classes.contains(&&StorageClassSpecifier::Static),
        })
    }

    /// For a member or a cast.
    pub(super) fn plain_base(
        &mut self,
        all: &[Node<SpecifierQualifier>],
        text: &Rendered,
    ) -> Outcome<Base> {
        let types = all.iter().filter_map(|specifier| match &specifier.node {
            SpecifierQualifier::TypeSpecifier(it) => Some(&it.node),
            _ => None,
        });
        let ty = self.specified(&types.collect::<Vec<_>>(), text)?;
        Ok(Base { ty, is_typedef: false, is_extern: false, is_static: false })
    }

    pub(super) fn type_name(&mut self, name: &ast::TypeName, text: &Rendered) -> Outcome<Type> {
        let base = self.plain_base(&name.specifiers, text)?;
        let declared = self.declarator(&base, name.declarator.as_ref(), text)?;
        declared.refuse_function()?;
        Ok(declared.ty)
    }

    fn specified(&mut self, all: &[&TypeSpecifier], text: &Rendered) -> Outcome<Type> {
        use TypeSpecifier::{Char, Double, Int, Long, Short, Signed, Unsigned};
        let has = |wanted| all.contains(&&wanted);
        Ok(match all {
            [TypeSpecifier::Void] => Type::Void,
            [TypeSpecifier::Bool] => Type::Bool,
            [TypeSpecifier::Float] => Type::Float,
            [Double] => Type::Double,
            [TypeSpecifier::Struct(it)] => Type::Struct(self.structure(it, text)?),
            [TypeSpecifier::Enum(it)] => self.enumeration(&it.node, text)?,
            [TypeSpecifier::TypedefName(it)] => self
                .scopes
                .find_type(&it.node.name)
                .ok_or_else(|| self.unknown(&it.node.name, "type"))?,
            [Long, Double] | [Double, Long] => return Err(long_double()),
            _ if all
                .iter()
                .all(|it| matches!(it, Char | Short | Int | Long | Signed | Unsigned)) =>
            {
                let ranks = [(Char, Rank::Char), (Short, Rank::Short), (Long, Rank::Long)];
                let rank = ranks.into_iter().find_map(|(word, rank)| has(word).then_some(rank));
                Type::Integer(Integer {
                    rank: rank.unwrap_or(Rank::Int),
                    is_signed: !has(Unsigned),
                })
            }
            _ => return Err(Problem::untranslated("this type", "use one of C's plain types")),
        })
    }

    pub(super) fn declarator<'d>(
        &mut self,
        base: &Base,
        mut next: Option<&'d Node<ast::Declarator>>,
        text: &Rendered,
    ) -> Outcome<Declared<'d>> {
        let place = text.place(next.map_or(Span::span(0, usize::MAX), |it| it.span));
        let mut declared = Declared::plain("", base.ty.clone(), place);
        while let Some(Node { node: declarator, .. }) = next.take() {
            // Stars bind last, and of the suffixes the one that is written first binds first.
            let is_star = |it: &&Node<_>| matches!(it.node, DerivedDeclarator::Pointer(_));
            let (stars, suffixes): (Vec<_>, Vec<_>) = declarator.derived.iter().partition(is_star);
            for derived in stars.into_iter().chain(suffixes.into_iter().rev()) {
                self.derive(&mut declared, &derived.node, text)?;
            }
            match &declarator.kind.node {
                DeclaratorKind::Abstract => {}
                DeclaratorKind::Identifier(it) => {
                    (declared.name, declared.place) = (it.node.name.clone(), text.place(it.span));
                }
                DeclaratorKind::Declarator(inner) => next = Some(inner),
            }
        }
        Ok(declared)
    }

    fn derive<'d>(
        &mut self,
        declared: &mut Declared<'d>,
        by: &'d DerivedDeclarator,
        text: &Rendered,
    ) -> Outcome<()> {
        declared.refuse_function()?;
        if std::iter::successors(Some(&declared.ty), |ty| ty.target()).count() > MAX_DERIVATIONS {
            return Err(Problem::too_deep());
        }
        declared.length = None;
        match by {
            DerivedDeclarator::Function(_) | DerivedDeclarator::KRFunction(_) => {
                declared.parameters = Some(by)
            }
            DerivedDeclarator::Pointer(_) | DerivedDeclarator::Block(_) => {
                declared.ty = declared.ty.clone().pointer()
            }
            DerivedDeclarator::Array(array) => {
                self.layout(&declared.ty)?;
                let mut length = None;
                if let ArraySize::VariableExpression(size) | ArraySize::StaticExpression(size) =
                    &array.node.size
                {
                    let size = self.expression(size, text)?.integer()?;
                    if let Some(value) = evaluate(&self.program, &size) {
                        length = Some(array_length(value)?);
                    }
                    declared.length =
                        Some(size).filter(|it| !matches!(it.kind, ExpressionKind::Integer(_)));
                }
                declared.ty = Type::Array { element: Box::new(declared.ty.clone()), length };
            }
        }
        Ok(())
    }
}

pub fn array_length(value: i128) -> Outcome<usize> {
    let length = usize::try_from(value).ok().filter(|length| (1..1 << 31).contains(length));
    length.ok_or_else(|| {
        Problem::new(format!("an array of {value} elements is not translated"), "use a `Vec`")
    })
}

pub fn long_double() -> Problem {
    Problem::new("Rust has nothing like `long double`", "use `double` and run yyport again")
}
