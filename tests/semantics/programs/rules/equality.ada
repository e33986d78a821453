--  RM 4.5.2(6 to 9.8): equality, of access values too.
package Cells is
   type Cell is tagged null record;
   type Wide_Cell is new Cell with null record;
   type Key is null record;
   function "=" (Left, Right : access Key) return Boolean;
   type Lock is limited null record;
   type Odd is null record;
   function "=" (Left, Right : Odd) return Integer;
   function "/=" (Left, Right : Odd) return Boolean;  -- error: illegal-declaration

   type Early is null record;
   Sample : Early;
   function "=" (Left, Right : Early) return Boolean;  -- error: illegal-equality
   type Parent is null record;
   type Child is new Parent;
   function "=" (Left, Right : Parent) return Boolean;  -- error: illegal-equality
   type Number is range 0 .. 9;
   Zero : Number;
   function "=" (Left, Right : Number) return Boolean;
end Cells;

with Cells; use Cells;
procedure Equality is
   type Named is access all Integer;
   type Other is access all Integer;
   N : Named;
   O : Other;
   I : access Integer;
   K : access constant Integer;
   Nat : access Natural;
   F : access Float;
   C : access Cell'Class;
   W : access Wide_Cell;
   S : access Cell;
   Y : access Key;
   P : access procedure (N : Integer);
   Q : access procedure (M : Integer);
   R : access procedure (N : Natural);
   L : Lock;
   D : Odd;
   X : aliased Integer;
   B : Boolean;
begin
   B := I = K and I = N and O /= I and I = null and null /= P and C = W and P = Q and N = null;
   B := N = X'Access;
   B := Y = Y and Y /= null and Standard."=" (Y, Y);
   B := D = D and (D = D) = 1;
   B := N = O;  -- error: no-matching-operator
   B := I = F;  -- error: illegal-equality
   B := I = Nat;  -- error: illegal-equality
   B := S = W;  -- error: illegal-equality
   B := I = P;  -- error: illegal-equality
   B := P = R;  -- error: illegal-equality
   B := L = L;  -- error: no-matching-operator
   B := N < N;  -- error: no-matching-operator
   B := X'Access = X'Access;  -- error: ambiguous-operator
end Equality;
