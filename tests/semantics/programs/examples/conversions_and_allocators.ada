--  The examples of RM 4.6 to 4.8.
procedure Conversions_And_Allocators (J : Integer) is
   type Real is digits 8;
   type B_Form is null record;
   type A_Form is new B_Form;
   X : A_Form;
   Y : B_Form;
   type Sequence is array (Integer range <>) of Integer;
   subtype Dozen is Sequence(1 .. 12);
   Ledger : array(1 .. 100) of Integer;
   type Mask is (Fix, Dec, Exp, Signif);
   type Code is (Fix, Cla, Dec, Tnz, Sub);
   procedure Print (M : Mask) is null;
   procedure Print (C : Code) is null;
   type Cell;
   type Link is access Cell;
   type Cell is record Value : Integer; Succ, Pred : Link; end record;
   type Matrix is array (Integer range <>, Integer range <>) of Real;
   type Buffer (Size : Natural := 100) is record Pos : Natural; Value : String (1 .. Size); end record;
   type Expression is tagged null record;
   type Literal is new Expression with record Value : Real; end record;
   type Expr_Ptr is access all Expression'Class;
   R : Real;
   I : Integer;
   Whole : Sequence (1 .. 100);
   Twelve : Dozen;
   L : Link;
   M : access Matrix;
   B : access Buffer;
   E : Expr_Ptr;
begin
   --  4.6
   R := Real(2*J);  -- hover: Real(2*J) : Real
   I := Integer(1.6);  -- hover: Integer(1.6) : Integer = 2
   I := Integer(-0.4);  -- hover: Integer(-0.4) : Integer = 0
   X := A_Form(Y);
   Y := B_Form(X);
   Whole := Sequence(Ledger);  -- hover: Sequence(Ledger) : Sequence
   Twelve := Sequence(Ledger(31 .. 42));
   Twelve := Dozen(Ledger(31 .. 42));  -- hover: Dozen(Ledger(31 .. 42)) : Dozen
   --  4.7
   Print (Mask'(Dec));  -- hover: Dec : Mask = Dec
   Print (Code'(Dec));  -- hover: Dec : Code = Dec
   Print (Dec);  -- error: ambiguous-call
   for J in Code'(Fix) .. Code'(Dec) loop Print (J); end loop;
   for J in Code range Fix .. Dec loop Print (J); end loop;
   for J in Code'(Fix) .. Dec loop Print (J); end loop;  -- hover: Dec : Code = Dec
   for J in Fix .. Dec loop Print (J); end loop;  -- error: ambiguous-expression
   Twelve := Dozen'(1 | 3 | 5 | 7 => 2, others => 0);
   --  4.8
   L := new Cell'(0, null, null);
   L := new Cell'(Value => 0, Succ => null, Pred => null);
   L := new Cell;  -- hover: new Cell : Link
   M := new Matrix(1 .. 10, 1 .. 20);
   M := new Matrix'(1 .. 10 => (1 .. 20 => 0.0));
   B := new Buffer(100);
   B := new Buffer'(Size => 80, Pos => 0, Value => (1 .. 80 => 'A'));
   E := Expr_Ptr'(new Literal);
   E := Expr_Ptr'(new Literal'(Expression with 3.5));
end Conversions_And_Allocators;
