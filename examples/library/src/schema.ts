export interface Book {
  id: string;
  title: string;
  author: string;
}

export interface Loan {
  book_id: string;
  member: string;
  due: string;
}

export interface Schema {
  book: Book;
  loan: Loan;
}
