--  RM 3.2.4, 6.1.1, 7.3.2 and 11.4.2: expressions in contracts, which may name what is declared after them.
package Contracts is
   type Stack is tagged private
     with Type_Invariant => Stack.Depth <= Limit, Default_Initial_Condition => Depth (Stack) = 0;
   procedure Push (S : in out Stack; N : Integer)
     with Pre'Class => S.Depth < Limit or else raise Constraint_Error with "full",
          Post => S.Depth = S.Depth'Old + 1 and S'Old.Depth >= 0 and Top (S) = N;
   function Top (S : Stack) return Integer with Pre => Depth (S) > 0;
   function Depth (S : Stack) return Natural with Post => Depth'Result <= Limit and Contracts.Depth'Result >= 0;
   function Name (S : Stack) return String with Post => Name'Result'First = 1 and Name'Result (1) /= ' ';
   function "-" (S : Stack) return Integer with Post => "-"'Result < 0;
   function Sign (N : Integer) return Integer
     with Contract_Cases => (N < 0 => Sign'Result = -1, others => Sign'Result >= 0);
   type Span is record Low, High : Integer; end record with Dynamic_Predicate => Low <= Span.High;
   subtype Word is String
     with Dynamic_Predicate => (for all C of Word => C /= ' '), Predicate_Failure => "space in " & Word;
   type Lock is limited null record;
   function Free (L : Lock) return Boolean;
   Limit : constant := 9;

   procedure Bad_1 (N : Integer) with Pre => N;  -- error: type-mismatch
   procedure Bad_2 (N : Integer) with Pre => N'Old > 0;  -- error: illegal-attribute
   procedure Bad_3 (N : Integer) with Post => Bad_3'Result > 0;  -- error: illegal-attribute
   procedure Bad_4 (L : Lock) with Post => Free (L'Old);  -- error: illegal-attribute
   function Bad_5 return Integer with Pre => Bad_5'Result > 0;  -- error: illegal-attribute
   function Bad_6 return Integer with Post => Bad_6'Result = 1.0;  -- error: no-matching-operator
   function Bad_7 return Integer with Post => Sign'Result = 1;  -- error: illegal-attribute
   function Bad_8 return Integer with Pre => Secret > 0;  -- error: undeclared-name
   procedure Bad_9 (S : String) with Post => (for all I in S'Range => S (I)'Old = ' ');  -- error: illegal-attribute
   subtype Bad_10 is Integer with Dynamic_Predicate => Bad_10 + 1;  -- error: type-mismatch
   pragma Assert (Limit > 0, Message => "limit");
   pragma Assert (Limit);  -- error: type-mismatch
   pragma Assert (True, 1);  -- error: type-mismatch
private
   Secret : Integer := 0;
   type Stack is tagged null record;
end Contracts;
