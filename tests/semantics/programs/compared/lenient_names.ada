--  The same for names, prefixes and actuals.
with Ada.Containers.Vectors;
procedure Lenient_Names is
   type R2 is record A, B : Integer; end record;
   type Ar is array (1 .. 2) of Integer;
   package V is new Ada.Containers.Vectors (Positive, R2);
   package VA is new Ada.Containers.Vectors (Positive, Ar);
   CV : constant V.Vector := V.Empty_Vector;
   CA : constant VA.Vector := VA.Empty_Vector;
   type CP is access constant R2;
   C : CP;
   generic
      type Row is array (Boolean) of Integer;
      with function F (X : Ar) return Integer;
      with function H (X : Row) return Integer;
   package G is
      A : Integer := F ((others => 1));  -- warning: others-needs-bounds
      B : Integer := H ((others => 1));  -- warning: others-needs-bounds
   end G;
   package Pool is
      type Table is null record;
      type W1 is record
         Pool : access Pool.Table;  -- warning: premature-use
      end record;
      type W2 is record
         Pool : Pool.Table;  -- error: premature-use
      end record;
      type W3 is record
         Table : access Table;  -- error: premature-use
      end record;
      type W4 (Pool : access Pool.Table) is null record;  -- error: premature-use
      procedure P1 (Pool : access Pool.Table) is null;  -- error: premature-use
      procedure P2 (Table : access Table) is null;  -- error: premature-use
      type W5 is record
         Table : access procedure (X : Table);  -- error: premature-use
      end record;
   end Pool;
   package Lines is
      type Line is tagged record N : Integer; end record;
      type LP is access all Line'Class;
      function Number (L : Line) return String is ("1");
      procedure Go (L : Line) is null;
      procedure Acc (L : access Line) is null;
      function Cur (N : Integer) return Line'Class is (Line'(N => 1));
      function Cur (N : Integer) return LP is (null);
   end Lines;
   use Lines;
   I : Integer;
   X : aliased Line;
   type Cb is access procedure;
   Saved : Cb;
   AC : access procedure;
   procedure Keep (P : access procedure) is
   begin
      Saved := P;  -- error: illegal-conversion
      Saved := AC;  -- warning: illegal-conversion
   end;
   type IP is access all Integer;
   function EF (A : access Integer) return IP is (A);  -- error: illegal-conversion
   function Next (S : in out Integer) return Integer is begin return S; end;
   function Two (A, B : Integer) return Integer is (A);
   procedure Tw (A, B : Integer) is null;
   procedure Tx (A : in out Integer; B : Integer) is null;
   procedure D is
      type W (D : access Integer) is null record;
      Y : aliased Integer;
      Z : W (Y'Access);
   begin
      declare
         Y2 : aliased Integer;
         Z2 : W (Y2'Access);
         type RR is record C : access Integer; end record;
         package Q is O : access Integer; end;
      begin
         null;
      end;
   end;
begin
   CV (1).A := 1;  -- error: not-a-variable
   CA (1) (1) := 1;  -- error: not-a-variable
   CV.Constant_Reference (1).A := 1;  -- error: not-a-variable
   CV.Constant_Reference (1).Element.A := 1;  -- error: not-a-variable
   CV.Constant_Reference (1).Element.all.A := 1;  -- error: not-a-variable
   C.A := 1;  -- error: not-a-variable
   for E of CV loop
      E.A := 1;  -- error: not-a-variable
   end loop;
   I := Cur (1).N;  -- error: ambiguous-expression
   Cur (1).Go;  -- warning: ambiguous-call
   X'Access.Go;  -- warning: needs-expected-type
   X'Unchecked_Access.Acc;  -- warning: needs-expected-type
   I := X'Access.N;  -- warning: needs-expected-type
   I := X'Access.all.N;  -- warning: needs-expected-type
   I := Two (Next (I), I);  -- warning: order-dependence
   I := Two (I, Next (I));  -- warning: order-dependence
   Tw (I, Next (I));  -- warning: order-dependence
   Tw (Next (I), Next (I));  -- warning: order-dependence
   Tx (I, Next (I));  -- warning: order-dependence
   Tw (Next (I), I + 1);  -- warning: order-dependence
end Lenient_Names;
