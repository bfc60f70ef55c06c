// `npm run new -- DIR`. npm runs a script in the checkout, but DIR is meant from where the command was typed.
process.chdir(process.env.INIT_CWD ?? '.');
process.argv.splice(2, 0, 'new');
await import('../packages/cli/bin/vernal.js');
