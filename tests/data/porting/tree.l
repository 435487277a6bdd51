/* Sorts numbers in a search tree. */
%{
#include <stdio.h>
#include <stdlib.h>

struct node {
    int value;
    struct node *left, *right;
} *root = NULL;

struct node *insert(struct node *tree, int value)
{
    if (tree == NULL) {
        tree = (struct node *) malloc(sizeof(struct node));
        tree->value = value;
        tree->left = tree->right = NULL;
    } else if (value < tree->value)
        tree->left = insert(tree->left, value);
    else
        tree->right = insert(tree->right, value);
    return tree;
}

void show(struct node *tree, int depth)
{
    if (!tree)
        return;
    show(tree->left, depth + 1);
    printf("%d at depth %d\n", tree->value, depth);
    show(tree->right, depth + 1);
}
%}
%option noyywrap
%%
[0-9]+  root = insert(root, atoi(yytext));
.|\n    ;
%%
int main(void) { yylex(); show(root, 0); return 0; }
