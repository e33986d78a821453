--  What public libraries write, beside the nearest lines that GNAT 12 and 14 reject.
package Jobs is
   type Job is limited interface;
   function Ready (J : Job) return Boolean is abstract;
   type Base is abstract new Job with private;
   type Next is abstract new Base with private;
private
   type Base is abstract new Job with null record;
   overriding function Ready (J : Base) return Boolean is (True);
   type Next is abstract new Base with null record;
end Jobs;
with Jobs;
package Users is
   type Mine is new Jobs.Base with null record;  -- warning: missing-overriding
   type T is abstract tagged null record;
   function Make return T is abstract;
   generic
      type F is new T with private;
   package G is
      function Fresh return F renames Make;
      function Other return F is (Fresh);
   end G;
   generic type A is private; type B is private; type C is private; package H is end;
   generic with package X is new H (Integer, <>, <>); package K is end;  -- warning: illegal-generic-actual
   type Model is tagged null record;
   type Group (D : access Model) is limited record M : access Model; end record;
   type GA is access Group;
   function Create (O : aliased in out Model) return GA is (new Group'(D => O'Access, M => O'Access));  -- warning: illegal-allocator, illegal-access-attribute
   function Create2 (O : aliased in out Model) return GA;
end Users;
package body Users is
   function Create2 (O : aliased in out Model) return GA is
      X : GA := new Group'(D => null, M => O'Access);  -- error: illegal-access-attribute
   begin
      return new Group'(D => O'Access,  -- warning: illegal-allocator
                        M => O'Access);  -- warning: illegal-access-attribute
   end;
end Users;
with Ada.Finalization;
package Egl with Preelaborate is
   type Obj is abstract new Ada.Finalization.Controlled with private;
   overriding procedure Initialize (O : in out Obj) is null;
private
   type Obj is abstract new Ada.Finalization.Controlled with null record;
end Egl;
package Egl.Dev with Preelaborate is
   type Pub is new Obj with null record;
   A : constant Pub := (Obj with null record);  -- error: illegal-elaboration
private
   type Fake is new Obj with null record;
   No : constant Fake := (Obj with null record);
end Egl.Dev;
