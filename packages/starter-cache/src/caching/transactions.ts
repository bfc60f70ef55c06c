// Imported only where the database starter is installed.
export { openTransactions } from '@vernal/starter-db';
