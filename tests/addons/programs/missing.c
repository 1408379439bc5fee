/* Needs a function that nothing provides. */
__attribute__((import_module("env"), import_name("summon"))) int summon(void);

int main(void) { return summon(); }
