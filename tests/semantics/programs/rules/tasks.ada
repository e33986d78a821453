--  RM 9: the expressions in tasks, protected objects and the statements that use them.
with Ada.Calendar; use Ada.Calendar;
with Ada.Task_Identification;
procedure Tasks is
   type Level is (Low, High);
   package Queues is
      type Queue is synchronized interface;
      procedure Put (Q : in out Queue; N : Integer) is abstract;
      protected type Buffer (Size : Positive) is new Queue with
         overriding entry Put (N : Integer);
         entry Take (Level) (N : out Integer);
         function Count return Natural;
      private
         Used : Natural := 0;
         Text : String (1 .. Size);
      end Buffer;
   end Queues;
   package body Queues is
      protected body Buffer is
         entry Put (N : Integer) when Used < Size and Take (High)'Count = 0 is
         begin
            Used := @ + Text'Length;
         end Put;
         entry Take (for L in Level) (N : out Integer) when Used > Level'Pos (L) is
         begin
            N := Count;
            L := Low;  -- error: not-a-variable
            requeue Take (High) with abort;
         end Take;
         function Count return Natural is (Used);
      end Buffer;
   end Queues;
   task type Worker (Id : Integer := 0) is
      entry Start (N : Integer := 1);
      entry Start (F : Float);
      entry Stop;
   end Worker;
   task body Worker is
      I : Integer := Worker.Id;
   begin
      select
         when Stop'Count = 0 => accept Start (N : Integer := 1) do I := N; end Start;
      or
         when I =>  -- error: type-mismatch
         accept Stop;
      or
         delay 1.0;
      end select;
      accept Start (C : Character);  -- error: no-matching-subprogram
      accept Stop do I := N; end Stop;  -- error: undeclared-name
      Id := 1;  -- error: not-a-variable
      accept Stop;
   end Worker;
   B : aliased Queues.Buffer (2);
   Q : access Queues.Queue'Class := B'Access;
   Crew : array (Level) of Worker;
   Hook : access protected function return Natural := B.Count'Access;
   Plain : access function return Natural := B.Count'Access;  -- error: illegal-access-attribute
   procedure Halt renames Crew (Low).Stop;
   Who : Ada.Task_Identification.Task_Id := Crew (Low)'Identity;
   I : Integer;
begin
   Q.Put (B.Count + B.Size + Hook.all);
   Queues.Put (B, 1);
   B.Take (Low) (I);
   Crew (High).Start;
   Crew (High).Start (1.0);
   select Halt; or delay until Clock + 1.0; end select;
   select delay 2 * 0.5; then abort B.Put (1); end select;
   abort Crew (Low);
   B.Take (Low) (1);  -- error: not-a-variable
   delay 1;  -- error: type-mismatch
   delay until 1.0;  -- error: type-mismatch
   abort I;  -- error: type-mismatch
   Crew (Low) := Crew (High);  -- error: limited-copy
end Tasks;
