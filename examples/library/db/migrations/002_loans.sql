create table loan (
  book_id varchar(36) primary key references book (id),
  member varchar(200) not null,
  due varchar(10) not null
);
