/* Asks for the SDK's way to run JavaScript. */
__attribute__((import_module("napi"), import_name("napi_run_script"))) int run_script(int env, int script, int result);

int main(void) { return run_script(0, 0, 0); }
