--  RM 7.3 to 7.5: what the view of a type at a place allows.
package Accounts is
   type Id is private;
   type Key is limited private;
   type Ids is array (1 .. 2) of Id;
   type Box is record K : Key; end record;
   type Ref is access all Id;
   None : constant Id;
   Early : Id := 1;  -- error: type-mismatch, frozen-too-early
   function Next (I : Id) return Id;
private
   type Id is range 0 .. 99;
   type Key is new String (1 .. 2);
   None : constant Id := 0;
   Ordered : Boolean := Ids'(1, 2) < Ids'(2, 3);
   type Later;
   type Later_Ref is access Later;
   Ahead : Later_Ref := new Later;  -- error: premature-use
end Accounts;

package body Accounts is
   type Later is record N : Integer; end record;
   function Next (I : Id) return Id is
      A, B : Box := (K => "ab");
      R : Ref := new Id'(1);
      L : Later_Ref := new Later'(N => 1);
   begin
      A := B;
      return (if A = B and A.K (1) = 'a' then I + R.all else Id (L.N));
   end Next;
end Accounts;

package Accounts.Audit is
   type Copy is new Id;
   Shown : Id := None + 1;  -- error: no-matching-operator
private
   Hidden : Id := None + 1;
   Twin : Copy := 1 + 1;
end Accounts.Audit;

private package Accounts.Vault is
   Top : constant := Id'Last;  -- hover: Top : universal_integer = 99
end Accounts.Vault;

private with Accounts;
package Discreet is
   Open : Accounts.Id;  -- error: missing-with
private
   Closed : Accounts.Id := Accounts.None;
end Discreet;

with Accounts; use Accounts;
procedure Views (I : in out Id; A, B : in out Box; Pair : Ids) is
   Yes : Boolean := I = None and I in None | Next (None) and Pair = (I, I);
   Alias : Box renames A;
   Fresh : Box := (K => <>);
   Copy : Box := A;  -- error: limited-copy
begin
   I := I + I;  -- error: no-matching-operator
   I := Id (1);  -- error: illegal-conversion
   I := Id'First;  -- error: illegal-attribute
   Yes := Pair < Pair;  -- error: no-matching-operator
   Yes := A = B;  -- error: no-matching-operator
   Yes := A.K (1) = 'a';  -- error: illegal-prefix
   A := B;  -- error: limited-copy
end Views;
